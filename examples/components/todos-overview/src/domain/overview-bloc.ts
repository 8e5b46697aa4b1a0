import { Bloc, droppable, sequential, type LocalizationInput } from '@de-comp/runtime';
import type { OverviewFailure, OverviewRepository } from '../data/overview-repository';
import type { OverviewLocalization } from '../localization/overview-localization';
import { applyChange } from './apply-change';
import type { OverviewAction } from './overview-action';
import type { OverviewEvent } from './overview-event';
import { initialState, type OverviewState } from './overview-state';

export class OverviewBloc extends Bloc<
  OverviewEvent,
  OverviewState,
  OverviewAction,
  OverviewLocalization
> {
  constructor(
    repository: OverviewRepository,
    localization: LocalizationInput<OverviewLocalization>,
  ) {
    super(initialState, { localization });

    this.on(
      'initialize',
      (_, { forEach }) => {
        let known: OverviewFailure | undefined;
        return forEach(repository.todos, ({ data, loading, failure }) => {
          // Each list repeats its failure. Once dismissed, it stays dismissed.
          const isNews = failure?.type !== known?.type;
          known = failure;
          return {
            ...this.state,
            status: loading && !data ? 'loading' : 'ready',
            todos: data ?? [],
            readFailure: isNews ? failure : this.state.readFailure,
          };
        });
      },
      // Every Widget that shows this bloc sends the event. One subscription will do.
      { transformer: droppable() },
    );

    // #region changes
    // No change touches `todos`: the new list comes back through the stream above.
    this.on(
      [
        'todoToggled',
        'allToggled',
        'todoDeleted',
        'completedCleared',
        'deletionUndone',
      ],
      async (event, { emit }) => {
        const outcome = await applyChange(event, this.state, repository);
        emit({ ...this.state, ...outcome });
      },
      // One queue, so an undo never overtakes the deletion that it undoes.
      { transformer: sequential() },
    );
    // #endregion

    this.on('filterChanged', ({ filter }, { emit }) => emit({ ...this.state, filter }));

    this.on('undoDismissed', (_, { emit }) => emit({ ...this.state, deleted: [] }));

    this.on('failureDismissed', (_, { emit }) =>
      emit({ ...this.state, readFailure: undefined, writeFailure: undefined }),
    );

    this.on('todoSelected', ({ id }, { emitAction }) =>
      emitAction({ type: 'editRequested', id }),
    );
  }

  /** What went wrong, in the current language. */
  failureMessage({ readFailure, writeFailure }: OverviewState): string | undefined {
    const failure = writeFailure ?? readFailure;
    return failure && this.localization.failures[failure.type];
  }
}
