export { MemoryTodosApi } from './memory-todos-api';
export { oldestFirst, type Todo } from './todo';
export type {
  ReadFailure,
  TodoList,
  TodosApi,
  WriteFailure,
  WriteResult,
} from './todos-api';
export { watchList } from './watch-list';
