import { Bloc, droppable } from '@de-comp/runtime';

export interface BasketRepository {
  /** Resolves to the order's number. */
  order(items: number): Promise<string>;
}

type BasketEvent = { type: 'itemAdded' } | { type: 'orderPressed' };
type BasketState = { items: number; ordering: boolean };
type BasketAction = { type: 'ordered'; orderId: string };

const mostItems = 5;

export class BasketBloc extends Bloc<BasketEvent, BasketState, BasketAction> {
  constructor(repository: BasketRepository) {
    super({ items: 0, ordering: false });

    this.on('itemAdded', (_, { emit }) => {
      const { items, ordering } = this.state;
      if (!ordering && items < mostItems) emit({ items: items + 1, ordering });
    });

    this.on(
      'orderPressed',
      async (_, { emit, emitAction }) => {
        emit({ ...this.state, ordering: true });
        try {
          const orderId = await repository.order(this.state.items);
          emit({ items: 0, ordering: false });
          emitAction({ type: 'ordered', orderId });
        } catch (error) {
          emit({ ...this.state, ordering: false });
          throw error;
        }
      },
      { transformer: droppable() },
    );
  }
}
