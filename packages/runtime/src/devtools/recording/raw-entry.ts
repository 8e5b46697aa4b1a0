import { diffOf } from './diff.js';
import type { BlocIdentity, Entry } from './entry.js';
import { clip, snapshotOf, type Snapshot } from './snapshot.js';

/** An entry that still holds the app's own values. Making one costs next to nothing. */
export interface RawEntry extends Omit<Entry, 'value' | 'state' | 'diff'> {
  readonly state: unknown;
  readonly value?: unknown;
  readonly previous?: unknown;
}

/** Past this many states in a second, each is copied in less detail, so the app stays fast. */
const fullCopiesPerSecond = 100;
const throttledValueLimit = 60;

function errorSnapshot(error: unknown): Snapshot {
  const snapshot = snapshotOf(error);
  if (!(error instanceof Error)) return snapshot;
  const { stack, cause } = error;
  const fields = snapshotOf({ ...error, ...(cause !== undefined && { cause }), stack });
  return { ...fields, text: snapshot.text };
}

/** Makes the function that turns raw entries into entries. Entries with one state share its copy. */
export function createEntryMaker(): (raw: RawEntry) => Entry {
  const lastCopies = new WeakMap<BlocIdentity, { state: unknown; snapshot: Snapshot }>();
  let second = 0;
  let copiesThisSecond = 0;

  function stateSnapshot({ bloc, state, time }: RawEntry): Snapshot {
    const last = lastCopies.get(bloc);
    if (last && Object.is(last.state, state)) return last.snapshot;
    if (time - second >= 1000) [second, copiesThisSecond] = [time, 0];
    const isThrottled = ++copiesThisSecond > fullCopiesPerSecond;
    const snapshot = snapshotOf(state, isThrottled ? throttledValueLimit : undefined);
    lastCopies.set(bloc, { state, snapshot });
    return snapshot;
  }

  return (raw) => {
    const { value, previous, ...common } = raw;
    const { kind, title, state } = common;
    return {
      ...common,
      title: clip(title),
      state: stateSnapshot(raw),
      ...(kind === 'state' && { diff: diffOf(previous, state) }),
      ...('value' in raw && { value: (kind === 'error' ? errorSnapshot : snapshotOf)(value) }),
    };
  };
}
