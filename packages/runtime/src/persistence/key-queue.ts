import { runSteps, wait, waitForAll, type Steps } from './steps.js';
import type { StateStorage } from './storage.js';

/** A persisted bloc that is restoring from a key, or has a change to save to it. */
export interface KeyUser {
  /** Queues the write of any unsaved change. */
  flush(): unknown;
  /** Drops its unsaved change and its restore. Returns a promise while the restore is still reading. */
  discard(): Promise<void> | undefined;
}

interface KeyState {
  readonly users: Set<KeyUser>;
  /** The first task is the one that is running. */
  readonly tasks: Steps<void>[];
}

const statesByStorage = new WeakMap<StateStorage, Map<string, KeyState>>();

/**
 * Runs the writes to one key one at a time, for every bloc that uses the key. Blocs do share keys:
 * when a screen is mounted again, its new bloc is built before the old one has closed.
 */
export class KeyQueue {
  readonly #states: Map<string, KeyState>;
  readonly #key: string;

  constructor(storage: StateStorage, key: string) {
    this.#states = statesByStorage.get(storage) ?? new Map<string, KeyState>();
    statesByStorage.set(storage, this.#states);
    this.#key = key;
  }

  join(user: KeyUser): void {
    this.#state().users.add(user);
  }

  leave(user: KeyUser): void {
    this.#state().users.delete(user);
    this.#deleteIfIdle();
  }

  /** Saves every bloc's unsaved change. Returns a promise only if that takes time. */
  flushAll(): Promise<void> | undefined {
    Array.from(this.#state().users).forEach((user) => user.flush());
    return this.run(wait(undefined));
  }

  /** Drops every bloc's unsaved change and restore. The steps that it returns wait for their reads. */
  discardAll(): Steps<unknown> {
    return waitForAll(Array.from(this.#state().users).map((user) => user.discard()));
  }

  /** Runs `steps`, which must not throw, after earlier ones. Returns a promise only if that takes time. */
  run(steps: Steps<void>): Promise<void> | undefined {
    const { tasks } = this.#state();
    let isDone = false;
    let onDone: (() => void) | undefined;
    function* task(): Steps<void> {
      yield* steps;
      isDone = true;
      onDone?.();
    }
    if (tasks.push(task()) === 1) void runSteps(this.drain(tasks));
    return isDone ? undefined : new Promise((resolve) => (onDone = resolve));
  }

  private *drain(tasks: Steps<void>[]): Steps<void> {
    for (; tasks[0]; tasks.shift()) yield* tasks[0];
    this.#deleteIfIdle();
  }

  #state(): KeyState {
    const state = this.#states.get(this.#key) ?? { users: new Set(), tasks: [] };
    this.#states.set(this.#key, state);
    return state;
  }

  /** A server may see a new key in each request, and must not keep them all. */
  #deleteIfIdle(): void {
    const { users, tasks } = this.#state();
    if (users.size === 0 && tasks.length === 0) this.#states.delete(this.#key);
  }
}
