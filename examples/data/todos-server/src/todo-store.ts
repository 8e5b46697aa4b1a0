import type { Todo } from '@data/todos-api';
import type { ChangeReply } from '@data/todos-http/protocol';

/** A retry is recognized for as long as its request is among this many latest. */
export const REMEMBERED_REQUESTS = 10_000;

export interface StoredReply extends ChangeReply {
  /** Of the request's changes. The first release stored replies without one. */
  readonly checksum?: number;
}

export interface Commit {
  readonly saved: readonly Todo[];
  readonly deleted: readonly string[];
  readonly requestId: string;
  /** Its revision becomes the list's. */
  readonly reply: StoredReply;
}

/** Another program is writing to the store. Nothing was changed. */
export class StoreBusyError extends Error {}

/** Where the server keeps its data. */
export interface TodoStore {
  /** Runs `work` with no other writer between its reads and its commit. */
  transaction<Value>(work: () => Value): Value;
  /** Runs `work` on one state of the data, and does not wait for a writer. */
  read<Value>(work: () => Value): Value;
  /** How many requests have been committed. */
  revision(): number;
  /** Oldest first. */
  list(): readonly Todo[];
  count(): number;
  find(id: string): Todo | undefined;
  findReply(requestId: string): StoredReply | undefined;
  /** Stores a request's changes together with its reply. Call it in a transaction. */
  commit(commit: Commit): void;
  close(): void;
}
