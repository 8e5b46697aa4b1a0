export { HttpTodosApi, type HttpTodosOptions } from './http-todos-api';
