import type { EditRepository } from '@components/todo-edit';
import type { TodosRepository } from '@data/todos-repository';
import { failure } from '@de-comp/runtime';

// #region adapter
/** Maps the data layer's four failures to the two that the editor tells apart. */
export function editRepository(todos: TodosRepository): EditRepository {
  return {
    async save(draft) {
      const result = await todos.save(draft);
      if (result.ok) return result;
      const isFull = result.failure.type === 'storageFull';
      return failure({ type: isFull ? 'storageFull' : 'notSaved' });
    },
  };
}
// #endregion
