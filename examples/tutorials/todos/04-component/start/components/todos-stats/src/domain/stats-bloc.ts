import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { StatsRepository } from '../data/stats-repository';
import type { StatsLocalization } from '../localization/stats-localization';
import type { StatsEvent } from './stats-event';
import type { StatsState } from './stats-state';

export class StatsBloc extends Bloc<StatsEvent, StatsState, never, StatsLocalization> {
  constructor(
    repository: StatsRepository,
    localization: LocalizationInput<StatsLocalization>,
  ) {
    super({ status: 'loading' }, { localization });

    // TODO: handle 'initialize'.
  }
}
