export { TodosRepository, type TodoCounts, type TodoDraft } from './todos-repository';
