export type { TodoDraft } from './todo-draft';
export { TodosRepository, type TodoCounts } from './todos-repository';
