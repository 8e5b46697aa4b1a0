import { useActions, useBloc, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { JourneyBloc, type End } from './journey/journey-bloc';
import { FieldSlot, journeyContract, JourneyWidget } from './journey/journey-widget';
import { StationBloc, type StationRepository } from './station/station-bloc';
import { stationContract, StationWidget } from './station/station-widget';

const repository: StationRepository = {
  stations: () => ['Basel', 'Bern', 'Chur', 'Geneva', 'Lausanne', 'Lugano', 'Luzern'],
};

const text = {
  from: { label: 'From', unknown: 'No train leaves from there.' },
  to: { label: 'To', unknown: 'No train goes there.' },
};

export function App(): ReactNode {
  return (
    <View contract={journeyContract} blocs={{ journey: () => new JourneyBloc() }}>
      <FieldSlot value={StationView}>
        <JourneyWidget />
      </FieldSlot>
    </View>
  );
}

// #region field
function StationView({ end }: { end: End }): ReactNode {
  return (
    <View
      contract={stationContract}
      blocs={{ station: () => new StationBloc(repository, text[end]) }}
    >
      <StationCoordinator end={end}>
        <StationWidget />
      </StationCoordinator>
    </View>
  );
}

function StationCoordinator({
  end,
  children,
}: PropsWithChildren<{ end: End }>): ReactNode {
  const journey = useBloc(JourneyBloc);
  useActions(StationBloc, {
    stationChanged: ({ station }) => journey.add({ type: 'endChanged', end, station }),
  });
  return children;
}
// #endregion
