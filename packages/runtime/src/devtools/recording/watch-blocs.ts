import type { AnyBloc } from '../../core/bloc-types.js';
import { observeBlocs, observers, type BlocObserver } from '../../core/observer.js';
import { Causes } from './causes.js';
import { blocLimit, thinOut, type BlocIdentity, type Entry, type EntryKind } from './entry.js';
import { createEntryMaker, type Sighting } from './sighting.js';
import { classOf } from './snapshot.js';

const watchers = new WeakSet<BlocObserver>();

/** Any `onError` turns the default logging off, and merely watching must not hide an error. */
function logUnlessHandled(watcher: BlocObserver, error: unknown): void {
  const listening = observers?.filter((observer) => observer.onError) ?? [];
  if (listening[0] === watcher && listening.every((observer) => watchers.has(observer))) {
    console.error(error);
  }
}

export interface Watch {
  /** Hands over what has been seen, without waiting for the microtask. */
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
  let pending: Sighting[] = [];
  let nextId = 0;
  /** The type of the event whose change is announced next. */
  let handling: string | undefined;

  function flush(): void {
    const sightings = thinOut(pending, limit);
    pending = [];
    if (sightings.length > 0) onEntries(sightings.map(toEntry));
  }

  function see(kind: EntryKind, source: AnyBloc, details?: Partial<Sighting>): Sighting {
    const id = nextId++;
    const bloc = identities.get(source) ?? { id, name: classOf(source) || 'Anonymous' };
    identities.set(source, bloc);
    const time = performance.now() - startedAt;
    const sighting = { id, time, kind, bloc, title: '', state: source.state, ...details };
    if (pending.push(sighting) === 1) queueMicrotask(flush);
    if (pending.length > 2 * (limit + blocLimit)) pending = thinOut(pending, limit);
    return sighting;
  }

  const watcher: BlocObserver = {
    onCreate: (bloc) => see('created', bloc),
    onQueued: (bloc, event) => causes.noteQueued(bloc, event),
    onEvent: (bloc, event) =>
      see('event', bloc, { title: event.type, value: event, cause: causes.ofEvent(bloc, event) }),
    onTransition: (_, { event }) => (handling = event.type),
    onChange(bloc, { currentState, nextState }) {
      const cause = handling === undefined ? causes.ofWork(bloc) : undefined;
      see('state', bloc, {
        title: handling ?? '',
        state: nextState,
        previous: currentState,
        cause,
      });
      handling = undefined;
    },
    onAction(source, action) {
      const { id, bloc } = see('action', source, { title: action.type, value: action });
      causes.noteAction(action, { entryId: id, bloc, type: action.type });
    },
    onDone(bloc, event, outcome) {
      if (outcome === 'cancelled') see('cancelled', bloc, { title: event.type, value: event });
    },
    onIgnored: (bloc, { kind, value }) => see('ignored', bloc, { title: kind, value }),
    onError(bloc, error) {
      see('error', bloc, { value: error });
      logUnlessHandled(watcher, error);
    },
    onClose: (bloc) => see('closed', bloc),
  };
  watchers.add(watcher);
  return { flush, stop: observeBlocs(watcher) };
}
