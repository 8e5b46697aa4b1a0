import { Cubit } from '@de-comp/runtime';

export class BasketCubit extends Cubit<number> {
  constructor() {
    super(0);
  }

  addItems(quantity: number): void {
    this.emit(this.state + quantity);
  }
}
