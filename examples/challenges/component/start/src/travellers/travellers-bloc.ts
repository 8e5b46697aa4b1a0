import { Bloc } from '@de-comp/runtime';

type TravellersEvent = { type: 'added' } | { type: 'removed' };
type TravellersState = { count: number };

export class TravellersBloc extends Bloc<TravellersEvent, TravellersState> {
  constructor() {
    super({ count: 1 });

    // TODO: handle 'added' and 'removed'.
  }
}
