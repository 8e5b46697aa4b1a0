import { blocLimit, defaultLimit, type BlocIdentity, type Entry } from './entry.js';
import type { Snapshot } from './snapshot.js';

export interface BlocStatus {
  readonly bloc: BlocIdentity;
  /** The class's name, with a number if another open bloc had that name when this one appeared. */
  readonly label: string;
  readonly state: Snapshot;
  readonly closed: boolean;
}

export type Blocs = ReadonlyMap<number, BlocStatus>;

/** The history at one moment. It never changes, so keeping one is all that a pause takes. */
export interface Recording {
  /** Rises when the history starts afresh, after which ids may be used again. */
  readonly run: number;
  readonly entries: readonly Entry[];
  /** The blocs after the last entry. */
  readonly blocs: Blocs;
  /** The blocs before the first entry that is still kept. */
  readonly blocsBefore: Blocs;
}

function freeLabel(name: string, blocs: Blocs): string {
  const taken = new Set([...blocs.values()].map(({ label, closed }) => !closed && label));
  let label = name;
  for (let number = 2; taken.has(label); number++) label = `${name} ${number}`;
  return label;
}

function forgetOne(blocs: Map<number, BlocStatus>): void {
  const statuses = [...blocs.values()];
  const oldest = statuses.find(({ closed }) => closed) ?? statuses[0];
  if (oldest) blocs.delete(oldest.bloc.id);
}

function advance(from: Blocs, entries: readonly Entry[]): Blocs {
  if (entries.length === 0) return from;
  const blocs = new Map(from);
  for (const { bloc, state, kind } of entries) {
    const known = blocs.get(bloc.id);
    if (!known && blocs.size >= blocLimit) forgetOne(blocs);
    const label = known?.label ?? freeLabel(bloc.name, blocs);
    blocs.set(bloc.id, { bloc, label, state, closed: known?.closed || kind === 'closed' });
  }
  return blocs;
}

/** Every bloc as it was just after `entry`. */
export function blocsAt({ entries, blocsBefore }: Recording, entry: Entry): Blocs {
  return advance(blocsBefore, entries.slice(0, entries.indexOf(entry) + 1));
}

export function labelOf(bloc: BlocIdentity, blocs: Blocs): string {
  return blocs.get(bloc.id)?.label ?? bloc.name;
}

export function emptyRecording(run = 0, blocs: Blocs = new Map()): Recording {
  return { run, entries: [], blocs, blocsBefore: blocs };
}

/** Keeps the latest entries, and the state of each bloc however old its last entry is. */
export class History {
  readonly #limit: number;
  readonly #listeners = new Set<() => void>();
  #recording = emptyRecording();

  constructor(limit: number = defaultLimit) {
    this.#limit = limit;
  }

  get recording(): Recording {
    return this.#recording;
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  append(added: readonly Entry[]): void {
    const { run, entries, blocs, blocsBefore } = this.#recording;
    const all = entries.concat(added);
    const dropped = all.splice(0, Math.max(0, all.length - this.#limit));
    this.#set({
      run,
      entries: all,
      blocs: advance(blocs, added),
      blocsBefore: advance(blocsBefore, dropped),
    });
  }

  /** Forgets the entries and the closed blocs. */
  clear(): void {
    const { run, blocs } = this.#recording;
    this.#set(emptyRecording(run, new Map([...blocs].filter(([, { closed }]) => !closed))));
  }

  /** Forgets everything, for a program that starts again. */
  reset(): void {
    this.#set(emptyRecording(this.#recording.run + 1));
  }

  #set(recording: Recording): void {
    this.#recording = recording;
    for (const listener of this.#listeners) listener();
  }
}
