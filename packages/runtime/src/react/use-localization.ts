'use client';

import { useMemo, useSyncExternalStore } from 'react';
import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc } from '../core/bloc-types.js';
import { getLiveLocalization } from '../core/localization.js';
import { useProvided, type BlocSource } from './bloc-provider.js';
import { takeServerSnapshot } from './server-snapshot.js';

/**
 * Reads a bloc's localization contract, and re-renders when the language changes.
 *
 * @param of The bloc's class, to find it in the nearest provider above, or the bloc itself.
 * @returns The bloc's localization, in the current language.
 * @throws If `of` is a class that no provider above has.
 * @example
 * ```tsx
 * const text = useLocalization(ForecastBloc);
 * return <h2>{text.title}</h2>;
 * ```
 */
export function useLocalization<Instance extends AnyBloc>(
  of: BlocSource<Instance>,
): Instance['localization'] {
  const [bloc, provided] = useProvided(of);
  const { subscribe, getSnapshot, getServerSnapshot } = useMemo(() => {
    const live = getLiveLocalization(storeOf(bloc).localization);
    const getSnapshot = (): unknown => bloc.localization;
    if (!live) return { subscribe: () => () => {}, getSnapshot, getServerSnapshot: getSnapshot };
    let onServer: unknown;
    return {
      subscribe: (onChange: () => void) => live.source.subscribe(onChange),
      getSnapshot,
      getServerSnapshot: () =>
        (onServer ??= live.at((provided ?? takeServerSnapshot(bloc)).source?.get())),
    };
  }, [bloc, provided]);
  return useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot);
}
