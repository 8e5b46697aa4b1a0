export { MemoryTodosApi } from './memory-todos-api';
export { oldestFirst, type Todo } from './todo';
export type {
  Conflict,
  ReadFailure,
  SaveResult,
  TodoList,
  TodosApi,
  UnreadableData,
  UnreadableEntry,
  WriteFailure,
  WriteResult,
} from './todos-api';
export { watchList } from './watch-list';
