import {
  StatsBloc,
  statsContract,
  StatsWidget,
  type StatsLocalization,
  type StatsRepository,
} from '@components/todos-stats';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { map, type Observable } from 'rxjs';

export const plants = 8;

const text: StatsLocalization = {
  loading: 'Counting…',
  active: 'Thirsty',
  completed: 'Watered',
  number: String,
  percent: (share) => `${Math.round(share * 100)}%`,
  summary: (done, total) => (done === total ? 'All is green' : 'Fetch the can'),
};

// #region repository
function statsRepository(watered: Observable<number>): StatsRepository {
  return {
    counts: watered.pipe(
      map((completed) => ({ completed, active: plants - completed })),
    ),
  };
}
// #endregion

export function GardenView({ watered }: { watered: Observable<number> }): ReactNode {
  return (
    <View
      contract={statsContract}
      blocs={{ stats: () => new StatsBloc(statsRepository(watered), text) }}
      initialize={{ stats: {} }}
    >
      <StatsWidget />
    </View>
  );
}
