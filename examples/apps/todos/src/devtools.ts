import type { TodosRepository } from '@data/todos-repository';
import { failure } from '@de-comp/runtime';
import { recordRequests } from '@de-comp/runtime/devtools';

const writes = ['save', 'setCompleted', 'delete', 'restore', 'unreadable.discard'];

/** Lists the repository's calls in the devtools' Requests tab. */
export function recordTodos(repository: TodosRepository): TodosRepository {
  return recordRequests(repository, {
    // A write or the list fails as it does when storage refuses it.
    failWith({ method }) {
      if (writes.includes(method)) return failure({ type: 'storageFull' });
      if (method !== 'todos') throw new Error(`${method} was made to fail.`);
      return { data: undefined, loading: false, failure: { type: 'storageBlocked' } };
    },
    builders: 'src/devtools-builders.ts',
  });
}
