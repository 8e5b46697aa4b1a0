import { Cubit } from '@de-comp/runtime';
import {
  asapScheduler,
  defer,
  finalize,
  map,
  subscribeOn,
  timer,
  type Observable,
} from 'rxjs';

/** A made-up sensor. Its state is the number of open subscriptions. */
export class Sensor extends Cubit<number> {
  constructor() {
    super(0);
  }

  readings(): Observable<number> {
    // `initialize` subscribes during a render, when the count on screen must not change.
    return defer(() => {
      this.emit(this.state + 1);
      return timer(0, 700).pipe(
        map((tick) => 60 + (tick % 40)),
        finalize(() => this.emit(this.state - 1)),
      );
    }).pipe(subscribeOn(asapScheduler));
  }
}
