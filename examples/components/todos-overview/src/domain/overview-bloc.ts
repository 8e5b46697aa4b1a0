import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';
import type {
  OverviewFailure,
  OverviewRepository,
  OverviewTodo,
} from '../data/overview-repository';
import type { OverviewLocalization } from '../localization/overview-localization';
import { applyChange } from './apply-change';
import { mergeOutcome } from './merge-outcome';
import type { OverviewAction } from './overview-action';
import type { OverviewEvent } from './overview-event';
import { initialState, type OverviewState } from './overview-state';

export class OverviewBloc extends Bloc<
  OverviewEvent,
  OverviewState,
  OverviewAction,
  OverviewLocalization
> {
  /** `todos` are shown until the repository's arrive, as server rendering needs. */
  constructor(
    repository: OverviewRepository,
    localization: LocalizationInput<OverviewLocalization>,
    todos?: readonly OverviewTodo[],
  ) {
    super(todos ? { ...initialState, status: 'ready', todos } : initialState, {
      localization,
    });

    this.on(
      'initialize',
      (_, { forEach }) => {
        let known: OverviewFailure | undefined;
        return forEach(repository.todos, ({ data, loading, failure }) => {
          // Each list repeats its failure, which must not undo a dismissal.
          const isNewFailure = failure?.type !== known?.type;
          known = failure;
          return {
            ...this.state,
            status: loading && !data ? this.state.status : 'ready',
            todos: data ?? this.state.todos,
            readFailure: isNewFailure ? failure : this.state.readFailure,
          };
        });
      },
      // Every Widget that shows this bloc sends the event. Subscribe only once.
      { transformer: droppable() },
    );

    // #region changes
    // No change touches `todos`: the new list comes back through the stream above.
    // Changes run side by side, so that a slow server does not hold up the next click.
    const running = new Set<Promise<unknown>>();
    this.on(
      [
        'todoToggled',
        'allToggled',
        'todoDeleted',
        'completedCleared',
        'deletionUndone',
      ],
      async (event, { emit }) => {
        // An undo must not overtake the deletion that it undoes.
        while (event.type === 'deletionUndone' && running.size > 0) {
          await Promise.allSettled(running);
        }
        const before = this.state;
        const write: Promise<void> = applyChange(event, before, repository)
          .then((outcome) => emit(mergeOutcome(this.state, before, outcome)))
          .finally(() => running.delete(write));
        running.add(write);
        await write;
      },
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
