import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { alertsContract, AlertsWidget } from '../alerts/alerts-widget';
import { umbrellaContract, UmbrellaWidget } from '../umbrella/umbrella-widget';
import { OutlookBloc } from './outlook-bloc';
import { OutlookLayout } from './outlook-layout';

export const outlookContract = viewContract({ outlook: OutlookBloc }, alertsContract);

export function OutlookWidget(): ReactNode {
  const bloc = useBloc(OutlookBloc);
  return (
    <OutlookLayout
      {...useBlocState(OutlookBloc)}
      alerts={
        <>
          <AlertsWidget />
          {/* TODO: the umbrella. */}
        </>
      }
      onPick={(day) => bloc.add({ type: 'dayPicked', day })}
    />
  );
}
