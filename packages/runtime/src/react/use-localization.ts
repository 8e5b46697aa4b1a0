import { useMemo, useSyncExternalStore } from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import { useBloc, type BlocSource } from './bloc-provider.js';
import { useSlot } from './scope.js';
import { liveLocalizationOf, takeServerSnapshot } from './server-snapshot.js';

/**
 * Reads a bloc's localization contract, and re-renders when the language changes.
 *
 * @example
 * ```tsx
 * const text = useLocalization(ForecastBloc);
 * return <h2>{text.title}</h2>;
 * ```
 */
export function useLocalization<Instance extends AnyBloc>(
  of: BlocSource<Instance>,
): Instance['localization'] {
  const bloc = useBloc(of);
  const provided = useSlot(of)?.filled?.snapshot;
  const { subscribe, getSnapshot, getServerSnapshot } = useMemo(() => {
    const live = liveLocalizationOf(bloc);
    let onServer: unknown;
    return {
      subscribe: (onChange: () => void) => live?.source.subscribe(onChange) ?? (() => {}),
      getSnapshot: () => bloc.localization,
      getServerSnapshot: () =>
        (onServer ??= live
          ? live.pick((provided ?? takeServerSnapshot(bloc)).language)
          : bloc.localization),
    };
  }, [bloc, provided]);
  return useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot);
}
