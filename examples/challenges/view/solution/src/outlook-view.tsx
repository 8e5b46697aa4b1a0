import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { AlertsBloc } from './alerts/alerts-bloc';
import { outlookRepository } from './outlook-repository';
import { OutlookBloc } from './outlook/outlook-bloc';
import { outlookContract, OutlookWidget } from './outlook/outlook-widget';
import { UmbrellaBloc } from './umbrella/umbrella-bloc';
import { weatherApiKey } from './weather-api';

export function OutlookView({ city }: { city: string }): ReactNode {
  const api = useRepository(weatherApiKey);
  const appAlerts = useBloc(AlertsBloc);

  return (
    <View
      contract={outlookContract}
      blocs={{
        outlook: () => new OutlookBloc(outlookRepository(api)),
        alerts: appAlerts,
        umbrella: () => new UmbrellaBloc(),
      }}
      initialize={{ outlook: { city } }}
    >
      <OutlookWidget />
    </View>
  );
}
