import { Bloc } from '@de-comp/runtime';

type TravellersEvent = { type: 'added' } | { type: 'removed' };
type TravellersState = { count: number };

export class TravellersBloc extends Bloc<TravellersEvent, TravellersState> {
  constructor() {
    super({ count: 1 });

    this.on('added', (_, { emit }) => {
      const { count } = this.state;
      if (count < 4) emit({ count: count + 1 });
    });

    this.on('removed', (_, { emit }) => {
      const { count } = this.state;
      if (count > 1) emit({ count: count - 1 });
    });
  }
}
