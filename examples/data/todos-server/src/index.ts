export { MemoryTodoStore } from './memory-todo-store';
export { REMEMBERED_REQUESTS, type Commit, type TodoStore } from './todo-store';
export { createTodosServer, type TodosServer } from './todos-server';
