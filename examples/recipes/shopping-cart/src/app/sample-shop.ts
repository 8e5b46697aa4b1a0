import { BehaviorSubject, firstValueFrom, map, timer, type Observable } from 'rxjs';
import type { CartRepository, Line } from '../cart/contracts';
import type { Product, ShelfRepository } from '../shelf/contracts';

const madeUpGoods: Line[] = [
  { id: 'coffee', name: 'Coffee', cents: 1290, stock: 8, quantity: 0 },
  { id: 'filters', name: 'Filters', cents: 410, stock: 12, quantity: 0 },
  { id: 'mug', name: 'Mug', cents: 1620, stock: 2, quantity: 0 },
];

/** Every second payment fails. */
async function samplePayment(orderNumber: number): Promise<void> {
  await firstValueFrom(timer(900));
  if (orderNumber % 2 === 0) throw new Error('Payment declined');
}

/** One store of goods behind both contracts. */
export class SampleShop implements ShelfRepository, CartRepository {
  private readonly goods = new BehaviorSubject(madeUpGoods);
  private orders = 0;
  private unfinished?: Promise<{ orderId: string }>;
  private readonly pay: typeof samplePayment;

  constructor(pay = samplePayment) {
    this.pay = pay;
  }

  // #region streams
  products(): Observable<Product[]> {
    return this.goods.pipe(
      map((goods) =>
        goods.map(({ stock, quantity, ...good }) => ({
          ...good,
          left: stock - quantity,
        })),
      ),
    );
  }

  lines(): Observable<Line[]> {
    return this.goods.pipe(map((goods) => goods.filter((good) => good.quantity > 0)));
  }

  change(id: string, by: number): void {
    this.update(id, ({ quantity, stock }) => ({
      quantity: Math.max(0, Math.min(stock, quantity + by)),
    }));
  }
  // #endregion

  order(lines: Line[]): Promise<{ orderId: string }> {
    return (this.unfinished = this.buy(lines));
  }

  unfinishedOrder(): Promise<{ orderId: string }> | undefined {
    return this.unfinished;
  }

  private async buy(lines: Line[]): Promise<{ orderId: string }> {
    const number = ++this.orders;
    await this.pay(number);
    this.unfinished = undefined;
    for (const bought of lines) {
      this.update(bought.id, ({ quantity, stock }) => ({
        quantity: Math.max(0, quantity - bought.quantity),
        stock: stock - bought.quantity,
      }));
    }
    return { orderId: `A-${1000 + number}` };
  }

  private update(id: string, changes: (good: Line) => Partial<Line>): void {
    this.goods.next(
      this.goods.value.map((good) =>
        good.id === id ? { ...good, ...changes(good) } : good,
      ),
    );
  }
}
