export { MemoryTodosApi } from './memory-todos-api';
export { mergeDeletion, mergeTodo } from './merge-todo';
export { SortedTodos } from './sorted-todos';
export { oldestFirst, type Todo } from './todo';
export type {
  Conflict,
  ReadFailure,
  TodoList,
  TodosApi,
  UnreadableData,
  UnreadableEntry,
  WriteFailure,
  WriteResult,
} from './todos-api';
export { watchList } from './watch-list';
