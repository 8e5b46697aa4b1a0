import type { NoInfer } from '../core/bloc-types.js';
import type { PersistenceError } from './persistence-error.js';
import type { StandardSchema } from './standard-schema.js';
import type { StateStorage } from './storage.js';

/** The shape of what is stored, and its history. */
export interface StoredFormat<Stored> {
  /** A whole number from 1 up. Raise it, and add a migration, whenever the shape changes. */
  version: number;
  /** Checks what is read, after the migrations. It gets parsed JSON, and may turn it into more. */
  schema: StandardSchema<Stored>;
  /**
   * `migrations[n]` turns data of version `n` into data of version `n + 1`. Without it, only data
   * of the current version can be restored.
   */
  migrations?: Readonly<Record<number, (data: unknown) => unknown>>;
}

/** Where and how {@link persist} stores a whole state. */
export interface PersistOptions<Stored> extends StoredFormat<Stored> {
  /** The name in the storage. It is explicit because a minifier renames classes. */
  key: string;
  /** Where to keep the state. */
  storage: StateStorage;
  /** Gathers changes for this many milliseconds into one write. By default, for one microtask. */
  delay?: number;
  /**
   * Combines the stored value with a change that was made before a slow restore arrived. Without
   * it the change wins, and the stored value is copied aside and reported as `readFailed`.
   */
  resolveConflict?: (stored: NoInfer<Stored>, changed: NoInfer<Stored>) => NoInfer<Stored>;
  /**
   * Called with each failure, a microtask after the observers' `onError`. Use it to tell the user.
   * Without it, only the observers hear of them.
   */
  onFailure?: (error: PersistenceError) => void;
}

/** Where and how {@link persist} stores a part of a state. */
export interface PersistPartOptions<State, Stored> extends PersistOptions<Stored> {
  /** Picks what to store. */
  select: (state: State) => NoInfer<Stored>;
  /** Puts what was stored back into a state. */
  merge: (stored: NoInfer<Stored>, state: State) => State;
}
