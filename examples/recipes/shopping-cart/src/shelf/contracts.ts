import type { Observable } from 'rxjs';

export interface Product {
  id: string;
  name: string;
  cents: number;
  /** How many more can go into the cart. */
  left: number;
}

export interface ShelfRepository {
  /** Emits the current products, and again after each change. Never fails. */
  products(): Observable<Product[]>;
  /** Adds to or takes from the cart, within what is in stock. */
  change(id: string, by: number): void;
}

export interface ShelfLocalization {
  title: string;
  add: string;
  price(cents: number): string;
  left(count: number): string;
}
