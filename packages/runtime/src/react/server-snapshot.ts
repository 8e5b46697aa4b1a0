import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc } from '../core/bloc-types.js';
import { followingOf } from '../core/localization.js';

/**
 * What to render on a server and again while hydrating. A provider takes it once, because a part of
 * the page may hydrate late, when the bloc has moved on.
 */
export interface ServerSnapshot {
  readonly state: unknown;
  /** That of a live localization's source. */
  readonly source: ServerSnapshot | undefined;
}

export function takeServerSnapshot(bloc: AnyBloc): ServerSnapshot {
  const store = storeOf(bloc);
  const following = followingOf(store.localization);
  // A server cannot see the browser's storage, so it is the state before a restore that counts.
  return {
    state: (store.restoration ?? store).state,
    source: following && takeServerSnapshot(following.source),
  };
}
