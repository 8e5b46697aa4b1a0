export { SqliteTodoStore } from './sqlite-todo-store';
