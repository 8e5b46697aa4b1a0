import { Bloc, droppable, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { CartLocalization, CartRepository, Line } from './contracts';

export type CartEvent =
  | { type: 'initialize' }
  | { type: 'quantityChanged'; id: string; by: number }
  | { type: 'checkedOut' }
  | { type: 'orderFound'; order: Promise<{ orderId: string }> };

// #region state
export interface CartState {
  status: 'open' | 'ordering' | 'failed';
  lines: Line[];
}

export function totalCents({ lines }: CartState): number {
  return lines.reduce((sum, line) => sum + line.cents * line.quantity, 0);
}
// #endregion

export type CartAction = { type: 'orderPlaced'; orderId: string };

export class CartBloc extends Bloc<CartEvent, CartState, CartAction, CartLocalization> {
  constructor(
    repository: CartRepository,
    localization: LocalizationInput<CartLocalization>,
  ) {
    super({ status: 'open', lines: [] }, { localization });

    this.on(
      'initialize',
      (_, { forEach }) => {
        const order = repository.unfinishedOrder();
        if (order) this.add({ type: 'orderFound', order });
        return forEach(repository.lines(), (lines) => ({ ...this.state, lines }));
      },
      { transformer: restartable() },
    );

    this.on('quantityChanged', ({ id, by }) => {
      if (this.state.status !== 'ordering') repository.change(id, by);
    });

    // #region check-out
    this.on(
      ['checkedOut', 'orderFound'],
      async (event, { emit, emitAction }) => {
        const { lines } = this.state;
        if (event.type === 'checkedOut' && lines.length === 0) return;

        emit({ status: 'ordering', lines });
        try {
          const { orderId } = await (event.type === 'orderFound'
            ? event.order
            : repository.order(lines));
          // Until the stream catches up, what was bought must not be bought again.
          const isStale = this.state.lines === lines;
          emit({ status: 'open', lines: isStale ? [] : this.state.lines });
          emitAction({ type: 'orderPlaced', orderId });
        } catch {
          emit({ ...this.state, status: 'failed' });
        }
      },
      { transformer: droppable() },
    );
    // #endregion
  }
}
