'use client';

import { useMemo, useSyncExternalStore } from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import { useProvided, type BlocSource } from './bloc-provider.js';
import { getShown } from './initialize.js';
import { takeServerSnapshot } from './server-snapshot.js';
import { useLatest } from './use-latest.js';
import { useWhileMounted } from './use-while-mounted.js';

/** The last state that `when` accepted. It checks every change, also those that React batches. */
export function useAcceptedState(
  of: BlocSource<AnyBloc>,
  when: ((previous: unknown, current: unknown) => boolean) | undefined,
): unknown {
  const [bloc, provided, preview] = useProvided(of);
  const latestWhen = useLatest(when);
  const source = useMemo(() => {
    let lastChecked = bloc.state;
    let accepted = lastChecked;
    const check = (state: unknown): void => {
      const previous = lastChecked;
      lastChecked = state;
      if (Object.is(previous, state)) return;
      if (latestWhen.current?.(previous, state) ?? true) accepted = state;
    };
    return { check, read: () => accepted, subscribe: bloc.subscribe.bind(bloc) };
  }, [bloc, latestWhen]);

  // This subscribes before React does, so a state is checked by the time React reads it.
  useWhileMounted(source, () => {
    source.check(bloc.state);
    return bloc.subscribe(source.check);
  });

  const read = (): unknown => {
    const { state } = getShown(bloc, preview);
    return !when || (!Object.is(state, bloc.state) && when(bloc.state, state))
      ? state
      : source.read();
  };
  return useSyncExternalStore(source.subscribe, read, () =>
    (provided ?? takeServerSnapshot(bloc)).get(),
  );
}
