import type { AnyBloc } from '../../core/bloc-types.js';
import type { BlocObserver } from '../../core/observer.js';
import { Causes } from './causes.js';
import { trackWork } from './current-work.js';
import { blocLimit, thinOut, type BlocIdentity, type Entry, type EntryKind } from './entry.js';
import { observePassively } from './observe-passively.js';
import { createEntryMaker, type RawEntry } from './raw-entry.js';
import { classOf } from './snapshot.js';

export interface Watch {
  /** Reports the pending entries, without waiting for the microtask. */
  flush(): void;
  stop(): void;
}

/**
 * Reports what all blocs do, a microtask later. Of a burst longer than `limit`, only what a
 * history of that length would keep is copied.
 */
export function watchBlocs(limit: number, onEntries: (entries: Entry[]) => void): Watch {
  const startedAt = performance.now();
  const identities = new WeakMap<AnyBloc, BlocIdentity>();
  const causes = new Causes();
  const toEntry = createEntryMaker();
  let pending: RawEntry[] = [];
  let nextId = 0;
  /** The type of the event whose change is announced next. */
  let handling: string | undefined;

  function flush(): void {
    const rawEntries = thinOut(pending, limit);
    pending = [];
    if (rawEntries.length > 0) onEntries(rawEntries.map(toEntry));
  }

  function record(kind: EntryKind, source: AnyBloc, details?: Partial<RawEntry>): RawEntry {
    const id = nextId++;
    const bloc = identities.get(source) ?? { id, name: classOf(source) || 'Anonymous' };
    identities.set(source, bloc);
    const time = performance.now() - startedAt;
    const raw = { id, time, kind, bloc, title: '', state: source.state, ...details };
    if (pending.push(raw) === 1) queueMicrotask(flush);
    if (pending.length > 2 * (limit + blocLimit)) pending = thinOut(pending, limit);
    return raw;
  }

  const watcher: BlocObserver = {
    onCreate: (bloc) => record('created', bloc),
    onQueued: (bloc, event) => causes.noteQueued(bloc, event),
    onEvent: (bloc, event) =>
      record('event', bloc, {
        title: event.type,
        value: event,
        cause: causes.ofEvent(bloc, event),
      }),
    onTransition: (_, { event }) => (handling = event.type),
    onChange(bloc, { currentState, nextState }) {
      const cause = handling === undefined ? causes.ofWork(bloc) : undefined;
      record('state', bloc, {
        title: handling ?? '',
        state: nextState,
        previous: currentState,
        cause,
      });
      handling = undefined;
    },
    onAction(source, action) {
      const { id, bloc } = record('action', source, { title: action.type, value: action });
      causes.noteAction(action, { entryId: id, bloc, type: action.type });
    },
    onDone(bloc, event, outcome) {
      if (outcome === 'cancelled') record('cancelled', bloc, { title: event.type, value: event });
    },
    onIgnored: (bloc, { kind, value }) => record('ignored', bloc, { title: kind, value }),
    onError: (bloc, error) => record('error', bloc, { value: error }),
    onClose: (bloc) => record('closed', bloc),
  };
  const stops = [trackWork(), observePassively(watcher)];
  return { flush, stop: () => stops.splice(0).forEach((stop) => stop()) };
}
