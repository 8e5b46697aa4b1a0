import { OverviewBloc, OverviewWidget } from '@components/todos-overview';
import { MemoryTodosApi, type TodosApi } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { failure } from '@de-comp/runtime';
import { firstValueFrom } from 'rxjs';
import { overviewText } from '../apps/todos/src/features/home/home-localization';
import { translators } from '../apps/todos/src/localization/translate';
import { drawWith, send } from './blocs';
import { must } from './expect';
import { page } from './page';

/** Milk and Bread to do, and Eggs done, in a store that can be made to refuse changes. */
export class Shopping {
  isFull = false;

  readonly #memory = new MemoryTodosApi(
    ['Milk', 'Eggs', 'Bread'].map((title, createdAt) => {
      return {
        id: title,
        title,
        description: '',
        completed: title === 'Eggs',
        createdAt,
      };
    }),
  );

  readonly #api: TodosApi = {
    todos: this.#memory.todos,
    save: async (todo) =>
      this.isFull ? failure({ type: 'storageFull' }) : this.#memory.save(todo),
    delete: async (id) =>
      this.isFull ? failure({ type: 'storageFull' }) : this.#memory.delete(id),
  };

  readonly repository = new TodosRepository(this.#api);

  /** Fails unless the stored todos are `expected`, written as `Milk, Eggs ✓, Bread`. */
  async holds(expected: string, after: string): Promise<void> {
    const { data = [] } = await firstValueFrom(this.#memory.todos);
    const stored = data
      .map(({ title, completed }) => title + (completed ? ' ✓' : ''))
      .join(', ');
    must(
      stored === expected,
      `After ${after}, the repository should hold “${expected}”. It holds “${stored}”.`,
    );
  }
}

/** Draws the reader's overview of the shopping. */
export async function drawOverview(): Promise<Shopping> {
  const shopping = new Shopping();
  const bloc = new OverviewBloc(shopping.repository, overviewText(translators.en));
  await drawWith([bloc], <OverviewWidget />);
  await send(bloc, { type: 'initialize' });
  await page.shows('Milk', 'The list does not show the repository’s todos.');
  return shopping;
}
