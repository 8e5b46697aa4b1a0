import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc } from '../core/bloc-types.js';
import { getLiveLocalization } from '../core/localization.js';

/**
 * What to render on a server and again while hydrating. A provider takes it once, because a part of
 * the page may hydrate late, after the state has changed.
 */
export interface ServerSnapshot {
  /** Call it only on a server or while hydrating: for a restored bloc, it runs the factory again. */
  readonly get: () => unknown;
  /** The snapshot of the bloc that a live localization follows. */
  readonly source: ServerSnapshot | undefined;
}

export function takeServerSnapshot(bloc: AnyBloc, create?: () => unknown): ServerSnapshot {
  const store = storeOf(bloc);
  const state = store.state;
  const live = getLiveLocalization(store.localization);
  return {
    get: store.captureServerState?.(create) ?? (() => state),
    source: live && takeServerSnapshot(live.source),
  };
}
