import { Bloc, observeBlocs, restartable, sequential } from '@de-comp/runtime';
import { lookUp, type CountState, type Library } from '../library.ts';

// A production app reports its errors, so every figure is taken with an observer.
observeBlocs({ onError: (_, error) => console.error(error) });

class CounterBloc extends Bloc<{ type: 'incremented' }, CountState> {
  constructor() {
    super({ count: 0 });
    this.on('incremented', (_, { emit }) => emit({ count: this.state.count + 1 }));
  }
}

class SearchBloc extends Bloc<{ type: 'searched'; id: number }, { found: number }> {
  constructor() {
    super({ found: -1 });
    this.on('searched', async ({ id }, { emit }) => emit({ found: await lookUp(id) }), {
      transformer: restartable(),
    });
  }
}

class QueueBloc extends Bloc<{ type: 'queued'; isSlow: boolean }, number> {
  constructor() {
    super(0);
    this.on(
      'queued',
      ({ isSlow }, { emit }) => (isSlow ? Promise.resolve() : emit(this.state + 1)),
      { transformer: sequential() },
    );
  }
}

export const library: Library = {
  counter() {
    const bloc = new CounterBloc();
    return {
      increment: () => bloc.add({ type: 'incremented' }),
      count: () => bloc.state.count,
      subscribe: (listener) => bloc.subscribe(listener),
      close: () => bloc.close(),
    };
  },
  store() {
    const bloc = new CounterBloc();
    bloc.add({ type: 'incremented' });
    return bloc;
  },
  searcher(onFound) {
    const bloc = new SearchBloc();
    bloc.subscribe(({ found }) => onFound(found));
    return (id) => bloc.add({ type: 'searched', id });
  },
  async drainBacklog(length) {
    const bloc = new QueueBloc();
    for (let index = 0; index <= length; index++) bloc.add({ type: 'queued', isSlow: index === 0 });
    await bloc.settled();
    return bloc.state;
  },
};
