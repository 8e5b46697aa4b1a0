import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { DeparturesBloc, type DeparturesRepository } from './departures-bloc';
import { DeparturesWidget } from './departures-widget';

const contract = viewContract({ departures: DeparturesBloc });

type Props = { timetable: DeparturesRepository; stationId: string; compact: boolean };

// #region view
export function DeparturesView({ timetable, stationId, compact }: Props): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{ departures: () => new DeparturesBloc(timetable) }}
      initialize={{ departures: { stationId, compact } }}
    >
      <DeparturesWidget />
    </View>
  );
}
// #endregion
