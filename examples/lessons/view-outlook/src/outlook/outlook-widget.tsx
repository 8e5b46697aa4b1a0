import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { alertsContract, AlertsWidget } from '../alerts/alerts-widget';
import { OutlookBloc } from './outlook-bloc';
import { OutlookLayout } from './outlook-layout';

// #region contract
export const outlookContract = viewContract({ outlook: OutlookBloc }, alertsContract);
// #endregion

export function OutlookWidget(): ReactNode {
  const bloc = useBloc(OutlookBloc);
  return (
    <OutlookLayout
      {...useBlocState(OutlookBloc)}
      alerts={<AlertsWidget />}
      onPick={(day) => bloc.add({ type: 'dayPicked', day })}
    />
  );
}
