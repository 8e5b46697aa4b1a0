export { MemoryTodoStore } from './memory-todo-store';
export {
  REMEMBERED_REQUESTS,
  StoreBusyError,
  type Commit,
  type StoredReply,
  type TodoStore,
} from './todo-store';
export { createTodosServer, type TodosServer } from './todos-server';
