import type { AnyBloc } from './bloc-types.js';

let isBuilding = false;
let copies: WeakSet<AnyBloc> | undefined;

/** Whether a bloc is a throw-away copy. Observers are not told of one, and `persist` skips it. */
export function isCopy(bloc: AnyBloc): boolean {
  return isBuilding || !!copies?.has(bloc);
}

/**
 * Runs the factory of `original` again, for a copy that is only read and then closed.
 *
 * @returns Undefined if the factory always returns the same bloc.
 */
export function buildCopy(original: AnyBloc, create: () => unknown): AnyBloc | undefined {
  const wasBuilding = isBuilding;
  isBuilding = true;
  try {
    const copy = create() as AnyBloc;
    if (copy === original) return undefined;
    (copies ??= new WeakSet()).add(copy);
    return copy;
  } finally {
    isBuilding = wasBuilding;
  }
}
