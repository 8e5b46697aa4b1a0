import { useBlocState } from '@de-comp/runtime/react';
import { useEffect } from 'react';
import type { ForecastBloc } from '../domain/forecast-bloc';

const refreshAfterMs = 15 * 60_000;

/** Reloads a forecast that has been on screen for a while, if the page is in view. */
export function useRefresh(bloc: ForecastBloc): void {
  const { forecast, loading } = useBlocState(bloc);

  useEffect(() => {
    if (!forecast || loading) return;
    // Timers stop while a device sleeps, so the clock says how much time has passed.
    const due = Date.now() + refreshAfterMs;
    const check = (): void => {
      if (document.visibilityState === 'visible' && Date.now() >= due) {
        bloc.add({ type: 'reloadRequested' });
      }
    };
    const timer = setInterval(check, 10_000);
    document.addEventListener('visibilitychange', check);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', check);
    };
  }, [bloc, forecast, loading]);
}
