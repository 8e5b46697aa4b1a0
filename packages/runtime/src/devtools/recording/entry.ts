import type { Diff } from './diff.js';
import type { Snapshot } from './snapshot.js';

export const entryKinds = [
  'event',
  'state',
  'action',
  'cancelled',
  'ignored',
  'error',
  'created',
  'closed',
] as const;

export type EntryKind = (typeof entryKinds)[number];

export interface BlocIdentity {
  readonly id: number;
  /** The class's name. */
  readonly name: string;
}

/** The Action whose listener added an event, or called a Cubit. */
export interface Cause {
  readonly entryId: number;
  readonly bloc: BlocIdentity;
  readonly type: string;
}

/** One thing that a bloc did, as plain data. */
export interface Entry {
  /** Rises with each entry. */
  readonly id: number;
  /** Milliseconds since the recording began. */
  readonly time: number;
  readonly kind: EntryKind;
  readonly bloc: BlocIdentity;
  /**
   * The type of the event or the Action. For a change of state, the type of the event being
   * handled; for something ignored, whether it was an event, a state or an Action.
   */
  readonly title: string;
  /** The event, the Action, the ignored value or the error. */
  readonly value?: Snapshot;
  /** The bloc's state at that moment; for a change, the new one. */
  readonly state: Snapshot;
  readonly diff?: Diff;
  readonly cause?: Cause;
}

/** How many entries a history keeps, unless it is told otherwise. */
export const defaultLimit = 500;

/** How many blocs a history remembers. */
export const blocLimit = 200;

/**
 * What a history of `limit` entries needs from a longer run of them: the last `limit`, and before
 * those each bloc's last, which says how that bloc was left.
 */
export function thinOut<Item extends Pick<Entry, 'bloc'>>(items: Item[], limit: number): Item[] {
  const lastOfBloc = new Map<number, Item>();
  for (const item of items.slice(0, -limit)) {
    lastOfBloc.delete(item.bloc.id);
    lastOfBloc.set(item.bloc.id, item);
  }
  return [...lastOfBloc.values()].slice(-blocLimit).concat(items.slice(-limit));
}
