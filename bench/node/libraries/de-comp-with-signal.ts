import { Bloc, observeBlocs, restartable } from '@de-comp/runtime';
import { lookUp, type Library } from '../library.ts';

observeBlocs({ onError: (_, error) => console.error(error) });

// Asking for the signal costs an AbortController, which some peers make whether it is used or not.
class SearchBloc extends Bloc<{ type: 'searched'; id: number }, { found: number }> {
  constructor() {
    super({ found: -1 });
    this.on(
      'searched',
      async ({ id }, { emit, signal }) => {
        const found = await lookUp(id);
        if (!signal.aborted) emit({ found });
      },
      { transformer: restartable() },
    );
  }
}

export const library: Library = {
  searcher(onFound) {
    const bloc = new SearchBloc();
    bloc.subscribe(({ found }) => onFound(found));
    return (id) => bloc.add({ type: 'searched', id });
  },
};
