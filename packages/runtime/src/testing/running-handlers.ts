import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc } from '../core/bloc-types.js';

/** The event types whose handlers are running, apart from those that only watch a stream. */
export function busyEventTypes(bloc: AnyBloc): string[] {
  const runs = Array.from(storeOf(bloc).running ?? []);
  return runs.filter((run) => !run.watchers?.size).map((run) => run.event.type);
}
