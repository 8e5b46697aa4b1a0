import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import { map, of, switchMap, take, timer, type Observable } from 'rxjs';
import type {
  CityPickerRepository,
  CitySearchFailure,
} from '../data/city-picker-repository';
import type { CityPickerLocalization } from '../localization/city-picker-localization';
import type { CityPickerAction } from './city-picker-action';
import type { CityPickerEvent } from './city-picker-event';
import type { CityPickerState } from './city-picker-state';

const typingPauseMs = 250;

export class CityPickerBloc extends Bloc<
  CityPickerEvent,
  CityPickerState,
  CityPickerAction,
  CityPickerLocalization
> {
  constructor(
    repository: CityPickerRepository,
    localization: LocalizationInput<CityPickerLocalization>,
  ) {
    super({ status: 'closed', query: '' }, { localization });

    // #region search
    // One transformer for both events: another key, or closing, cancels the search.
    this.on(
      ['queryChanged', 'dismissed'],
      (event, { emit, forEach }) => {
        const { query } = event.type === 'queryChanged' ? event : this.state;
        if (event.type === 'dismissed' || query.trim() === '') {
          return emit({ status: 'closed', query });
        }
        emit({ status: 'searching', query });
        return forEach(searchAfterPause(repository, query), (state) => state);
      },
      { transformer: restartable() },
    );
    // #endregion

    this.on('highlightMoved', ({ by }, { emit }) => {
      const { state } = this;
      if (state.status === 'closed') {
        this.add({ type: 'queryChanged', query: state.query });
      } else if (state.status === 'found' && state.cities.length > 0) {
        const count = state.cities.length;
        emit({ ...state, highlighted: (state.highlighted + by + count) % count });
      }
    });

    this.on(
      'submitted',
      (_, { onEach }) => {
        const { status, query } = this.state;
        if (status === 'closed' || status === 'failed') {
          return this.add({ type: 'queryChanged', query });
        }
        // If Enter is pressed before the results arrive, choose the first of them.
        const outcome = status === 'found' ? of(this.state) : this.stream.pipe(take(1));
        return onEach(outcome, (state) => {
          const city = state.status === 'found' && state.cities[state.highlighted];
          if (city) this.add({ type: 'cityChosen', city });
        });
      },
      { transformer: restartable() },
    );

    this.on('cityChosen', ({ city }, { emitAction }) => {
      emitAction({ type: 'citySelected', city });
      this.add({ type: 'queryChanged', query: '' });
    });
  }

  /** The message for a failure, in the current language. */
  explain(failure: CitySearchFailure): string {
    return this.localization.failure(failure.type, failure.limit);
  }
}

/** The pause is here and not in the transformer, so that typing shows at once. */
function searchAfterPause(
  repository: CityPickerRepository,
  query: string,
): Observable<CityPickerState> {
  return timer(typingPauseMs).pipe(
    switchMap(() => repository.search(query)),
    map((result) =>
      result.ok
        ? { status: 'found', query, cities: result.value, highlighted: 0 }
        : { status: 'failed', query, failure: result.failure },
    ),
  );
}
