import type { Failure, Result, StreamResult } from '@de-comp/runtime';
import type { Observable } from 'rxjs';
import type { Todo } from './todo';

/** Why the list may lack some todos. */
export type ReadFailure = Failure<'storageBlocked' | 'dataUnreadable' | 'dataNewer'>;

/** Why a change was refused. What was stored before is still there. */
export type WriteFailure = ReadFailure | Failure<'storageFull'>;

export type TodoList = StreamResult<readonly Todo[], ReadFailure>;

export type WriteResult = Result<void, WriteFailure>;

// #region api
export interface TodosApi {
  /** The list now and after each change, oldest first. A failure never ends it. */
  readonly todos: Observable<TodoList>;
  /** Adds the todo, or replaces the one with its id. */
  save(todo: Todo): Promise<WriteResult>;
  /** Succeeds too if the todo is already gone. */
  delete(id: string): Promise<WriteResult>;
}
// #endregion
