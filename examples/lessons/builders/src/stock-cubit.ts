import { Cubit } from '@de-comp/runtime';

const fullShelf = 3;

/** How many loaves are left. */
export class StockCubit extends Cubit<number> {
  constructor() {
    super(fullShelf);
  }

  sell(): void {
    if (this.state > 0) this.emit(this.state - 1);
  }

  restock(): void {
    this.emit(fullShelf);
  }
}
