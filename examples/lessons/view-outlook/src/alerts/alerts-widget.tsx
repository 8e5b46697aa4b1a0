import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { AlertsBloc } from './alerts-bloc';

// #region contract
export const alertsContract = viewContract({ alerts: AlertsBloc });
// #endregion

export function AlertsWidget(): ReactNode {
  const bloc = useBloc(AlertsBloc);
  const enabled = useBlocState(AlertsBloc);
  return (
    <label className="row">
      <input
        type="checkbox"
        checked={enabled}
        onChange={() => bloc.add({ type: 'toggled' })}
      />
      Storm alerts, for all cities
    </label>
  );
}
