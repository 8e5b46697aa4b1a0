import { MemoryTodosApi } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { sampleTodos } from '../../../examples/apps/dashboard/src/sample-todos';

/** Made-up todos, kept in memory. Every todos feature of this app shares them. */
export const todos = new TodosRepository(new MemoryTodosApi(sampleTodos));
