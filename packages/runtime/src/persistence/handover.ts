import type { StateStorage } from './storage.js';

type Flush = () => Promise<void> | undefined;

/**
 * Who last changed each key and may not have saved it yet. When a screen is mounted again, its new
 * bloc is built before the old one has closed, and must not start from an older value.
 */
const lastWriters = new WeakMap<StateStorage, Map<string, Flush>>();

export interface Handover {
  /** Makes the key's last writer save now. Returns a promise only if that takes time. */
  waitForLastWriter(): Promise<void> | undefined;
  claim(): void;
  release(): void;
}

export function handover(storage: StateStorage, key: string, flush: Flush): Handover {
  const writers = lastWriters.get(storage) ?? new Map<string, Flush>();
  lastWriters.set(storage, writers);
  return {
    waitForLastWriter: () => writers.get(key)?.(),
    claim: () => void writers.set(key, flush),
    release: () => void (writers.get(key) === flush && writers.delete(key)),
  };
}
