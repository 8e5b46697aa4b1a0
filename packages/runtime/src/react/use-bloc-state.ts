'use client';

import { useInsertionEffect, useMemo, useSyncExternalStore } from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import { shallowEqual } from '../core/shallow-equal.js';
import { useProvided, type BlocSource } from './bloc-provider.js';
import { getShown } from './initialize.js';
import { takeServerSnapshot } from './server-snapshot.js';

type Select = (state: unknown) => unknown;
type Equals = (previous: unknown, next: unknown) => boolean;

const selectAll: Select = (state) => state;

/**
 * Reads a bloc's state, and re-renders when it changes.
 *
 * @param of The bloc's class, to find it in the nearest provider above, or the bloc itself.
 * @returns The current state.
 * @throws If `of` is a class that no provider above has.
 * @example
 * ```tsx
 * const state = useBlocState(ForecastBloc);
 * ```
 */
export function useBlocState<Instance extends AnyBloc>(of: BlocSource<Instance>): Instance['state'];
/**
 * Reads a part of a bloc's state, and re-renders only when that part changes.
 *
 * @param of The bloc's class, to find it in the nearest provider above, or the bloc itself.
 * @param selector Picks the part to read. If it is undefined, the whole state is read.
 * @param equals Compares two selections. {@link shallowEqual} by default, so a selector may build
 *   an object.
 * @returns The selection.
 * @remarks
 * - The default comparison is one level deep. A selector that builds nested objects needs its own
 *   `equals`.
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
  selector = selectAll,
  equals: Equals = shallowEqual,
): unknown {
  const [bloc, snapshot, preview] = useProvided(of);
  const [subscribe, select, commit] = useMemo(() => createReader(bloc), [bloc]);
  const selection = useSyncExternalStore(
    subscribe,
    () => select(getShown(bloc, preview).state, selector, equals),
    () => select((snapshot ?? takeServerSnapshot(bloc)).get(), selector, equals),
  );
  useInsertionEffect(() => commit((state) => equals(selection, selector(state))));
  return selection;
}

/** What one component keeps between renders in order to read one bloc. */
function createReader(
  bloc: AnyBloc,
): [
  subscribe: (onChange: () => void) => () => void,
  select: (state: unknown, selector: Select, equals: Equals) => unknown,
  commit: (isShown: (state: unknown) => boolean) => void,
] {
  /** Whether the last commit shows what a state selects. It is set before React subscribes. */
  let isShown: (state: unknown) => boolean;
  // The last selection, committed or not: a render may be repeated before it commits.
  let lastState: unknown;
  let lastSelector: Select | undefined;
  let selection: unknown;

  const subscribe = (onChange: () => void): (() => void) =>
    bloc.subscribe((state) => {
      // Among thousands of rows, this is cheaper than letting React find that nothing changed.
      try {
        if (isShown(state)) return;
      } catch {
        // The row's item may be gone. React then unmounts the row, or gets the same error itself.
      }
      onChange();
    });

  const select = (state: unknown, selector: Select, equals: Equals): unknown => {
    if (selector !== lastSelector || !Object.is(state, lastState)) {
      const next = selector(state);
      // An inline selector is new in each render, but an equal selection keeps its identity.
      if (!lastSelector || !equals(selection, next)) selection = next;
      lastState = state;
      lastSelector = selector;
    }
    return selection;
  };

  return [subscribe, select, (test) => void (isShown = test)];
}
