import type { AnyBloc } from './bloc-types.js';

interface Restoration {
  /** The state that a server, which has no access to the storage, would have rendered. */
  readonly stateBefore: unknown;
  isUnderWay: boolean;
}

/** The blocs whose state came from storage. Hydration and undo both have to tell that change apart. */
export const restorations = new WeakMap<AnyBloc, Restoration>();
