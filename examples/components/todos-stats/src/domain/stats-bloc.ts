import {
  Bloc,
  droppable,
  shallowEqual,
  type LocalizationInput,
} from '@de-comp/runtime';
import type { StatsRepository } from '../data/stats-repository';
import type { StatsLocalization } from '../localization/stats-localization';
import type { StatsEvent } from './stats-event';
import type { StatsState } from './stats-state';

export class StatsBloc extends Bloc<StatsEvent, StatsState, never, StatsLocalization> {
  constructor(
    repository: StatsRepository,
    localization: LocalizationInput<StatsLocalization>,
  ) {
    // A new title changes no count, so it should make no new state.
    super({ status: 'loading' }, { localization, equals: shallowEqual });

    this.on(
      'initialize',
      (_, { forEach }) =>
        forEach(repository.counts, (counts) => ({ status: 'ready', ...counts })),
      { transformer: droppable() },
    );
  }
}
