/** A state `{ count }` that one event replaces with the next. */
export interface Counter {
  increment(): void;
  count(): number;
  subscribe(listener: () => void): () => void;
  close(): void;
}

/** Each `search` cancels the one before. One that is left alone puts `lookUp(id)` into the state. */
export type Searcher = (onFound: (id: number) => void) => (id: number) => void;

/** How to do the same work in one library. */
export interface Library {
  counter?(): Counter;
  /** The library's own object alone, with one event handled, for weighing. */
  store?(): unknown;
  searcher?: Searcher;
  /** Queues `length` events behind a waiting handler, and resolves with how many were handled. */
  drainBacklog?(length: number): Promise<number>;
}

export interface CountState {
  count: number;
}

export const lookUp = (id: number): Promise<number> => Promise.resolve(id);
