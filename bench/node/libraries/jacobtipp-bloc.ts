import { Bloc } from '@jacobtipp/bloc';
import { switchMap } from 'rxjs';
import { lookUp, type CountState, type Library } from '../library.ts';

class Incremented {}

class Searched {
  constructor(readonly id: number) {}
}

class CounterBloc extends Bloc<Incremented, CountState> {
  constructor() {
    super({ count: 0 });
    this.on(Incremented, (_, emit) => emit({ count: this.state.count + 1 }));
  }
}

class SearchBloc extends Bloc<Searched, { found: number }> {
  constructor() {
    super({ found: -1 });
    this.on(
      Searched,
      async ({ id }, emit) => emit({ found: await lookUp(id) }),
      (events, run) => events.pipe(switchMap(run)),
    );
  }
}

export const library: Library = {
  counter() {
    const bloc = new CounterBloc();
    return {
      increment: () => void bloc.add(new Incremented()),
      count: () => bloc.state.count,
      subscribe(listener) {
        const subscription = bloc.state$.subscribe(listener);
        return () => subscription.unsubscribe();
      },
      close: () => bloc.close(),
    };
  },
  store() {
    const bloc = new CounterBloc();
    bloc.add(new Incremented());
    return bloc;
  },
  searcher(onFound) {
    const bloc = new SearchBloc();
    bloc.state$.subscribe(({ found }) => onFound(found));
    return (id) => void bloc.add(new Searched(id));
  },
};
