import { useMemo, useSyncExternalStore } from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import { shallowEqual } from '../core/shallow-equal.js';
import { useBloc, type BlocSource } from './bloc-provider.js';
import { useSlot } from './scope.js';
import { takeServerSnapshot } from './server-snapshot.js';

const nothing = Symbol();

/**
 * Reads a bloc's state, and re-renders when it changes.
 *
 * @example
 * ```tsx
 * const state = useBlocState(ForecastBloc);
 * ```
 */
export function useBlocState<Instance extends AnyBloc>(of: BlocSource<Instance>): Instance['state'];
/**
 * Reads a part of a bloc's state, and re-renders only when that part changes.
 *
 * @param equals Compares two selections. `shallowEqual` by default, so a selector may build an object.
 * @example
 * ```tsx
 * const title = useBlocState(TodosBloc, (state) => state.byId[id]?.title);
 * ```
 */
export function useBlocState<Instance extends AnyBloc, Selection = Instance['state']>(
  of: BlocSource<Instance>,
  selector: ((state: Instance['state']) => Selection) | undefined,
  equals?: (previous: Selection, next: Selection) => boolean,
): Selection;
export function useBlocState(
  of: BlocSource<AnyBloc>,
  selector?: (state: unknown) => unknown,
  equals: (previous: unknown, next: unknown) => boolean = shallowEqual,
): unknown {
  const bloc = useBloc(of);
  const provided = useSlot(of)?.filled?.snapshot;
  const source = useMemo(
    () => ({ subscribe: bloc.subscribe.bind(bloc), selection: nothing as unknown }),
    [bloc],
  );

  const [getSnapshot, getServerSnapshot] = useMemo(() => {
    let selectedFrom: unknown = nothing;
    // An inline selector is new in each render; what it selects keeps its identity all the same.
    let { selection } = source;
    const select = (state: unknown): unknown => {
      if (Object.is(state, selectedFrom)) return selection;
      const next = selector ? selector(state) : state;
      selectedFrom = state;
      if (selection === nothing || !equals(selection, next)) source.selection = selection = next;
      return selection;
    };
    return [() => select(bloc.state), () => select((provided ?? takeServerSnapshot(bloc)).state)];
  }, [bloc, provided, source, selector, equals]);

  return useSyncExternalStore(source.subscribe, getSnapshot, getServerSnapshot);
}
