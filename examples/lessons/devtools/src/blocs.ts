import { Bloc, Cubit, sequential } from '@de-comp/runtime';

export const prices = { Tea: 2, Coffee: 3, Cocoa: 4 };
export type Drink = keyof typeof prices;

export class MenuBloc extends Bloc<
  { type: 'picked'; drink: Drink },
  { last: Drink | null },
  { type: 'ordered'; drink: Drink }
> {
  constructor() {
    super({ last: null });

    this.on('picked', ({ drink }, { emit, emitAction }) => {
      emit({ last: drink });
      emitAction({ type: 'ordered', drink });
    });
  }
}

export class KitchenBloc extends Bloc<
  { type: 'ticketArrived'; drink: Drink },
  { making: Drink | null },
  { type: 'served'; drink: Drink }
> {
  constructor() {
    super({ making: null });

    this.on(
      'ticketArrived',
      async ({ drink }, { emit, emitAction }) => {
        emit({ making: drink });
        await new Promise((resolve) => setTimeout(resolve, 2200));
        emit({ making: null });
        emitAction({ type: 'served', drink });
      },
      { transformer: sequential() },
    );
  }
}

export class BillCubit extends Cubit<{ total: number; drinks: Drink[] }> {
  constructor() {
    super({ total: 0, drinks: [] });
  }

  charge(drink: Drink): void {
    const { total, drinks } = this.state;
    this.emit({ total: total + prices[drink], drinks: [...drinks, drink] });
  }
}
