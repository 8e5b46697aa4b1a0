import { Bloc } from '@de-comp/runtime';
import type { Product } from './product';

type ProductEvent =
  | { type: 'initialize'; product: Product }
  | { type: 'quantityChanged'; by: number }
  | { type: 'addPressed' };
type ProductState = { product: Product; quantity: number };
type ProductAction = { type: 'chosen'; quantity: number };

function withinStock(product: Product, quantity: number): ProductState {
  return { product, quantity: Math.min(Math.max(quantity, 1), product.stock) };
}

export class ProductBloc extends Bloc<ProductEvent, ProductState, ProductAction> {
  constructor(initial: Product) {
    super(withinStock(initial, 1));

    // The server's data is replaced. What the visitor chose is kept.
    this.on('initialize', ({ product }, { emit }) =>
      emit(withinStock(product, this.state.quantity)),
    );
    this.on('quantityChanged', ({ by }, { emit }) =>
      emit(withinStock(this.state.product, this.state.quantity + by)),
    );
    this.on('addPressed', (_, { emitAction }) =>
      emitAction({ type: 'chosen', quantity: this.state.quantity }),
    );
  }
}
