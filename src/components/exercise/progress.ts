import { PageStorage } from '~/playground/handle.ts';

const passed = 'passed';

/**
 * Which exercises the reader has passed. Each has a key of its own, with the format's version in
 * the prefix, so two tabs never overwrite each other and a later format's keys are left alone.
 */
export class Progress {
  readonly #storage: PageStorage;
  /** What this page has seen pass, in case the storage is full or blocked. */
  readonly #passedHere = new Set<string>();

  constructor(area?: () => Storage) {
    this.#storage = new PageStorage('progress:1', area);
  }

  hasPassed(id: string): boolean {
    return this.#passedHere.has(id) || this.#storage.read(id) === passed;
  }

  /** Returns false if it could not be stored. */
  pass(id: string): boolean {
    this.#passedHere.add(id);
    return this.#storage.write(id, passed);
  }

  /** Calls `listener` when another tab, or another part of this page, passes an exercise. */
  watch(listener: () => void): void {
    this.#storage.watch(listener, new AbortController().signal);
  }
}
