import { ForecastBloc, type ForecastCity } from '@components/forecast';
import { useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';

export function ForecastCoordinator({
  city,
  children,
}: PropsWithChildren<{ city: ForecastCity }>): ReactNode {
  const forecast = useBloc(ForecastBloc);
  // #region compact
  useEffect(() => {
    forecast.add({ type: 'initialize', city, compact: true });
  }, [forecast, city]);
  // #endregion
  return children;
}
