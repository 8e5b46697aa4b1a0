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
      async (_, { forEach }) => {
        let known: OverviewFailure | undefined;
        const list = forEach(repository.todos, ({ data, loading, failure }) => {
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
        const unconfirmed = forEach(repository.unconfirmed, (titles) => ({
          ...this.state,
          unconfirmed: titles,
        }));
        await Promise.all([list, unconfirmed]);
      },
      // Several Views may share this bloc. Subscribe only once.
      { transformer: droppable() },
    );

    // #region changes
    // No change touches `todos`: the new list comes back through the stream above.
    // Changes run side by side, so that a slow server does not hold up the next click.
    let latest = Promise.resolve();
    let running = 0;
    this.on(
      [
        'todoToggled',
        'allToggled',
        'todoDeleted',
        'completedCleared',
        'deletionUndone',
      ],
      (event, { emit }) => {
        const run = async (earlier: Promise<void>): Promise<void> => {
          // An undo must not overtake the deletion that it undoes.
          if (event.type === 'deletionUndone' && running > 0) await earlier;
          const before = this.state;
          const outcome = await applyChange(event, before, repository);
          // Outcomes are shown in order, so Undo always offers the latest deletion.
          await earlier;
          emit(mergeOutcome(this.state, before, outcome));
        };
        const change = run(latest);
        running++;
        latest = change.catch(() => {}).finally(() => running--);
        return change;
      },
    );
    // #endregion

    const refusals = new Map<string, OverviewFailure>();
    this.on('saveEnded', ({ id, refusal }, { emit }) => {
      if (refusal) refusals.set(id, refusal);
      // A later save of the same todo takes the message away.
      if (refusal || this.state.writeFailure === refusals.get(id)) {
        emit({ ...this.state, writeFailure: refusal });
      }
    });

    this.on('filterChanged', ({ filter }, { emit }) => emit({ ...this.state, filter }));

    this.on('undoDismissed', (_, { emit }) => emit({ ...this.state, deleted: [] }));

    this.on('failureDismissed', (_, { emit }) => {
      emit({ ...this.state, readFailure: undefined, writeFailure: undefined });
      repository.dismissUnconfirmed();
    });

    this.on('todoSelected', ({ id }, { emitAction }) =>
      emitAction({ type: 'editRequested', id }),
    );
  }

  /** What went wrong, in the current language. */
  failureMessage(state: OverviewState): string | undefined {
    const { failures, unconfirmed } = this.localization;
    const failure = state.writeFailure ?? state.readFailure;
    const messages = [
      failure && failures[failure.type],
      state.unconfirmed.length > 0 && unconfirmed(state.unconfirmed),
    ];
    return messages.filter(Boolean).join(' ') || undefined;
  }
}
