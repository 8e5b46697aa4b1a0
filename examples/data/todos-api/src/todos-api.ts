import type { Failure, Result, StreamResult } from '@de-comp/runtime';
import type { Observable } from 'rxjs';
import type { Todo } from './todo';

/** Why the list may lack some todos. The storage may be the browser's or a server's. */
export type ReadFailure = Failure<'storageBlocked' | 'dataUnreadable' | 'dataNewer'>;

/**
 * Why a change failed. After `outcomeUnknown` it may be stored or not, because no
 * reply came. Any other failure is a refusal.
 */
export type WriteFailure =
  ReadFailure | Failure<'storageFull' | 'outcomeUnknown'> | Conflict;

/** The stored todo is not the one that the change was made from. */
export interface Conflict extends Failure<'conflict'> {
  /** The todo as it is stored now. */
  readonly current: Todo;
}

export type TodoList = StreamResult<readonly Todo[], ReadFailure>;

export type WriteResult = Result<void, WriteFailure>;

// #region api
export interface TodosApi {
  /** The list now and after each change, oldest first. A failure never ends it. */
  readonly todos: Observable<TodoList>;
  /**
   * Adds the todo, or replaces the one with its id. Given `base`, the version that
   * was edited, it writes only the fields that differ from that version. If `base`
   * is `null` it only adds, and a todo with that id is a conflict.
   */
  save(todo: Todo, base?: Todo | null): Promise<WriteResult>;
  /** Succeeds too if the todo is gone. Text that differs from `base` is a conflict. */
  delete(id: string, base?: Todo): Promise<WriteResult>;
  /** Only for storage in which the app can meet data that it cannot read. */
  readonly unreadable?: UnreadableData;
}
// #endregion

/** Stored text that is damaged, or was written by a newer version of the app. */
export interface UnreadableEntry {
  readonly key: string;
  readonly text: string;
}

export interface UnreadableData {
  readonly entries: Observable<readonly UnreadableEntry[]>;
  /** Skips an entry whose text has changed since it was listed. */
  discard(entries: readonly UnreadableEntry[]): Promise<WriteResult>;
}
