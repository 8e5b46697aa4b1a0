import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import { catchError, map, of, switchMap, timer } from 'rxjs';
import type {
  Found,
  Match,
  SearchLocalization,
  SearchRepository,
  SearchState,
} from './contracts';

export type SearchEvent =
  | { type: 'typed'; query: string }
  | { type: 'retried' }
  | { type: 'moved'; by: 1 | -1 }
  | { type: 'selected'; match: Match };

export type SearchAction = { type: 'matchChosen'; match: Match };

const nothing: Found = { matches: [], total: 0 };

export class SearchBloc extends Bloc<
  SearchEvent,
  SearchState,
  SearchAction,
  SearchLocalization
> {
  constructor(
    repository: SearchRepository,
    localization: LocalizationInput<SearchLocalization>,
  ) {
    super({ status: 'idle', query: '', ...nothing }, { localization });

    // #region search
    this.on(
      ['typed', 'retried'],
      async (event, { emit, forEach, signal }) => {
        const query = event.type === 'typed' ? event.query : this.state.query;
        if (!query.trim()) return emit({ status: 'idle', query, ...nothing });

        // The old matches stay up meanwhile, so the list does not flicker.
        const { matches, total } = this.state;
        emit({ status: 'searching', query, matches, total });
        const outcome = timer(event.type === 'typed' ? 250 : 0).pipe(
          switchMap(() => repository.search(query.trim(), signal)),
          map((found): SearchState => ({ status: 'ready', query, ...found })),
          catchError(() => of<SearchState>({ status: 'failed', query, ...nothing })),
        );
        await forEach(outcome, (state) => state);
      },
      { transformer: restartable() },
    );
    // #endregion

    this.on('moved', ({ by }, { emit }) => {
      const { matches, active = by === 1 ? -1 : 0 } = this.state;
      if (matches.length === 0) return;
      emit({ ...this.state, active: (active + by + matches.length) % matches.length });
    });

    this.on('selected', ({ match }, { emitAction }) =>
      emitAction({ type: 'matchChosen', match }),
    );
  }
}
