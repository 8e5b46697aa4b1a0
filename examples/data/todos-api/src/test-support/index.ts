export { damaged } from './damage';
export { makeTodo, readList } from './helpers';
export { testTodosApi } from './test-todos-api';
