'use client';

import { useInsertionEffect, useMemo, useSyncExternalStore } from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import { shallowEqual } from '../core/shallow-equal.js';
import { useProvided, type BlocSource } from './bloc-provider.js';
import { takeServerSnapshot } from './server-snapshot.js';

const unset = Symbol();
const selectAll = (state: unknown): unknown => state;

/** What a component shows of a bloc, as of its last commit. */
interface Reader {
  /** The last selection made, committed or not: a render may be repeated before it commits. */
  latest: unknown;
  selection: unknown;
  selector: (state: unknown) => unknown;
  equals: (previous: unknown, next: unknown) => boolean;
  subscribe(onChange: () => void): () => void;
}

function createReader(bloc: AnyBloc): Reader {
  // `selection`, `selector` and `equals` are set on commit, which comes before React subscribes.
  const reader: Reader = {
    latest: unset,
    selection: unset,
    selector: selectAll,
    equals: shallowEqual,
    subscribe: (onChange) =>
      bloc.subscribe((state) => {
        // Among thousands of rows, this is cheaper than letting React find that nothing changed.
        try {
          if (reader.equals(reader.selection, reader.selector(state))) return;
        } catch {
          // The row's item may be gone. React then unmounts the row, or gets the same error itself.
        }
        onChange();
      }),
  };
  return reader;
}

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
  selector: (state: unknown) => unknown = selectAll,
  equals: (previous: unknown, next: unknown) => boolean = shallowEqual,
): unknown {
  const { value: bloc, snapshot: provided } = useProvided(of);
  const reader = useMemo(() => createReader(bloc), [bloc]);

  const select = useMemo(() => {
    let selectedFrom: unknown = unset;
    let selection: unknown;
    return (state: unknown): unknown => {
      if (Object.is(state, selectedFrom)) return selection;
      const next = selector(state);
      selectedFrom = state;
      // An inline selector is new in each render; what it selects keeps its identity all the same.
      if (reader.latest === unset || !equals(reader.latest, next)) reader.latest = next;
      return (selection = reader.latest);
    };
  }, [reader, selector, equals]);

  const selection = useSyncExternalStore(
    reader.subscribe,
    () => select(bloc.state),
    () => select((provided ?? takeServerSnapshot(bloc)).getState()),
  );
  useInsertionEffect(() => void Object.assign(reader, { selection, selector, equals }));
  return selection;
}
