export { testTodosServer } from './test-todos-server';
