import { useMemo, useSyncExternalStore } from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import { useProvided, type BlocSource } from './bloc-provider.js';
import { takeServerSnapshot } from './server-snapshot.js';
import { useLatest } from './use-latest.js';
import { useWhileMounted } from './use-while-mounted.js';

/** The last state that `when` accepted. It judges every change, also those that React batches. */
export function useAcceptedState(
  of: BlocSource<AnyBloc>,
  when: ((previous: unknown, current: unknown) => boolean) | undefined,
): unknown {
  const { value: bloc, snapshot: provided } = useProvided(of);
  const latestWhen = useLatest(when);
  const source = useMemo(() => {
    let judged = bloc.state;
    let accepted = judged;
    const judge = (state: unknown): void => {
      const previous = judged;
      judged = state;
      if (Object.is(previous, state)) return;
      if (latestWhen.current?.(previous, state) ?? true) accepted = state;
    };
    return { judge, read: () => accepted, subscribe: bloc.subscribe.bind(bloc) };
  }, [bloc, latestWhen]);

  // This subscribes before React does, so a state is judged by the time React reads it.
  useWhileMounted(source, () => {
    source.judge(bloc.state);
    return bloc.subscribe(source.judge);
  });

  return useSyncExternalStore(
    source.subscribe,
    when ? source.read : () => bloc.state,
    () => (provided ?? takeServerSnapshot(bloc)).state,
  );
}
