import { Bloc, droppable, type LocalizationInput } from '@de-comp/runtime';
import type { OverviewRepository } from '../data/overview-repository';
import type { OverviewLocalization } from '../localization/overview-localization';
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
        // TODO: follow repository.todos.
      },
      // Every Widget that shows this bloc sends the event. One subscription will do.
      { transformer: droppable() },
    );

    // TODO: handle 'filterChanged'.

    // The next steps give these their work.
    this.on(['todoToggled', 'allToggled', 'todoSelected'], () => {});
    this.on(['todoDeleted', 'completedCleared'], () => {});
  }

  /** What went wrong, in the current language. */
  failureMessage({ readFailure, writeFailure }: OverviewState): string | undefined {
    const failure = writeFailure ?? readFailure;
    return failure && this.localization.failures[failure.type];
  }
}
