import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc } from '../core/bloc-types.js';
import { LiveLocalization } from '../core/localization.js';
import { restorations } from '../core/restoration.js';

/**
 * What to render on a server and again while hydrating. A provider takes it once, because a part of
 * the page may hydrate late, when the bloc has moved on.
 */
export interface ServerSnapshot {
  readonly state: unknown;
  /** The state of a live localization's source. */
  readonly language: unknown;
}

function stateBeforeRestore(bloc: AnyBloc): unknown {
  return (restorations.get(bloc) ?? { stateBefore: bloc.state }).stateBefore;
}

export function liveLocalizationOf(bloc: AnyBloc): LiveLocalization<unknown> | undefined {
  const { localization } = storeOf(bloc);
  return localization instanceof LiveLocalization ? localization : undefined;
}

export function takeServerSnapshot(bloc: AnyBloc): ServerSnapshot {
  const live = liveLocalizationOf(bloc);
  return { state: stateBeforeRestore(bloc), language: live && stateBeforeRestore(live.source) };
}
