'use client';

import type { AnyBloc } from '../core/bloc-types.js';
import { useBloc, type BlocSource } from './bloc-provider.js';
import { useLatest } from './use-latest.js';
import { useWhileMounted } from './use-while-mounted.js';

/**
 * Runs a side effect once for each change of state, never for the initial state. It does not
 * re-render.
 *
 * @param of The bloc's class, to find it in the nearest provider above, or the bloc itself.
 * @param listener Gets the new state and the one before. It always sees the latest props, and what
 *   it throws or rejects with goes to `onError`.
 * @param when Chooses the changes to hear about. By default, all.
 * @throws If `of` is a class that no provider above has.
 * @remarks
 * - `when` takes the previous state first, and `listener` takes it second.
 * @example
 * ```tsx
 * useBlocListener(
 *   TimerBloc,
 *   () => bell.play(),
 *   (previous, current) => previous.seconds > 0 && current.seconds === 0,
 * );
 * ```
 */
export function useBlocListener<Instance extends AnyBloc>(
  of: BlocSource<Instance>,
  listener: (state: Instance['state'], previous: Instance['state']) => void,
  when?: (previous: Instance['state'], current: Instance['state']) => boolean,
): void {
  const bloc = useBloc(of);
  const latest = useLatest((state: unknown, previous: unknown) => {
    // Returned, so that the rejection of an async listener is reported.
    return !when || when(previous, state) ? listener(state, previous) : undefined;
  });
  useWhileMounted(bloc, () => bloc.subscribe((state, previous) => latest.current(state, previous)));
}
