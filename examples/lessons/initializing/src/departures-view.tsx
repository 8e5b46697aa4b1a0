import { useBloc, View, viewContract } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';
import { DeparturesBloc } from './departures-bloc';
import { DeparturesWidget } from './departures-widget';
import { timetable } from './timetable';

const contract = viewContract({ departures: DeparturesBloc });

type Props = { stationId: string; compact: boolean };

// #region coordinator
function Coordinator({
  stationId,
  compact,
  children,
}: PropsWithChildren<Props>): ReactNode {
  const departures = useBloc(DeparturesBloc);
  useEffect(() => {
    departures.add({ type: 'initialize', stationId, compact });
  }, [departures, stationId, compact]);
  return children;
}
// #endregion

export function DeparturesView(props: Props): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{ departures: () => new DeparturesBloc(timetable) }}
    >
      <Coordinator {...props}>
        <DeparturesWidget />
      </Coordinator>
    </View>
  );
}
