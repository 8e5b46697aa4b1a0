import type { EditRepository } from '@components/todo-edit';
import { todos } from '../sample-data/todos';

export const editRepository: EditRepository = {
  save: (draft) => todos.save(draft),
  wasSaved: (draft) => todos.wasSaved(draft),
};
