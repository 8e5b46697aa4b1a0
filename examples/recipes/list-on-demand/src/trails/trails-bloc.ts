import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';
import type {
  Trail,
  TrailsFailure,
  TrailsLocalization,
  TrailsRepository,
} from './contracts';

export type TrailsEvent = { type: 'requested' } | { type: 'selected'; trail: Trail };

// #region state
export type TrailsState =
  | { status: 'idle' }
  | { status: 'loading' }
  | { status: 'failed'; reason: TrailsFailure }
  | { status: 'ready'; trails: Trail[] };
// #endregion

export type TrailsAction = { type: 'trailOpened'; trail: Trail };

export class TrailsBloc extends Bloc<
  TrailsEvent,
  TrailsState,
  TrailsAction,
  TrailsLocalization
> {
  constructor(
    repository: TrailsRepository,
    localization: LocalizationInput<TrailsLocalization>,
  ) {
    super({ status: 'idle' }, { localization });

    // #region load
    this.on(
      'requested',
      async (_, { emit, signal }) => {
        emit({ status: 'loading' });
        try {
          const result = await repository.trails(signal);
          emit(
            result.ok
              ? { status: 'ready', trails: result.value }
              : { status: 'failed', reason: result.failure },
          );
        } catch (error) {
          // Leave the loading state, then rethrow so that the bug is reported.
          emit({ status: 'failed', reason: { type: 'unexpected' } });
          throw error;
        }
      },
      { transformer: droppable() },
    );
    // #endregion

    this.on('selected', ({ trail }, { emitAction }) =>
      emitAction({ type: 'trailOpened', trail }),
    );
  }
}
