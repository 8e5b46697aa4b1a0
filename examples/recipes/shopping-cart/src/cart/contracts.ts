import type { Observable } from 'rxjs';

export interface Line {
  id: string;
  name: string;
  /** The unit price. */
  cents: number;
  quantity: number;
  stock: number;
}

export interface CartRepository {
  /** Emits the current lines, and again after each change. Never fails. */
  lines(): Observable<Line[]>;
  change(id: string, by: number): void;
  /** Buys these lines and takes them out of the cart. Rejects if nothing was bought. */
  order(lines: Line[]): Promise<{ orderId: string }>;
  /** The latest order, while it is under way or if it has failed. */
  unfinishedOrder(): Promise<{ orderId: string }> | undefined;
}

export interface CartLocalization {
  title: string;
  empty: string;
  checkOut: string;
  ordering: string;
  failed: string;
  price(cents: number): string;
  total(cents: number): string;
  more(name: string): string;
  fewer(name: string): string;
}
