// @vitest-environment jsdom
import { MemoryTodosApi, type TodosApi, type WriteResult } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { failure, success } from '@de-comp/runtime';
import { BlocProvider, RepositoryProvider } from '@de-comp/runtime/react';
import type { Control } from '@de-comp/runtime/testing';
import { exploreView } from '@de-comp/runtime/testing/react';
import { LanguageCubit } from '@shared/i18n';
import { fireEvent, screen } from '@testing-library/react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { expect, test } from 'vitest';
import { createRoutes } from './routes';
import { ThemeCubit } from './settings/theme-cubit';

// jsdom cannot open a dialog.
HTMLDialogElement.prototype.close ??= () => {};
HTMLDialogElement.prototype.showModal ??= function (this: HTMLDialogElement) {
  this.open = true;
};

const todos = ['Milk', 'Eggs'].map((title, createdAt) => {
  return { id: title, title, description: '', completed: false, createdAt };
});

/** Storage in which a write takes effect only when its request gets through. */
function slowApi(control: Control): TodosApi {
  const stored = new MemoryTodosApi(todos);
  const request = async (_: string): Promise<WriteResult> => success(undefined);
  const server = control({ save: request, delete: request });
  return {
    todos: stored.todos,
    save: (todo, base) =>
      server
        .save(todo.title)
        .then((sent) => (sent.ok ? stored.save(todo, base) : sent)),
    delete: (id, base) =>
      server.delete(id).then((sent) => (sent.ok ? stored.delete(id, base) : sent)),
  };
}

function render(control: Control) {
  sessionStorage.clear();
  const repository = new TodosRepository(slowApi(control));
  return (
    <RepositoryProvider of={TodosRepository} value={repository}>
      <BlocProvider of={LanguageCubit} create={() => new LanguageCubit('en')}>
        <BlocProvider of={ThemeCubit} create={() => new ThemeCubit()}>
          <RouterProvider router={createMemoryRouter(createRoutes(repository))} />
        </BlocProvider>
      </BlocProvider>
    </RepositoryProvider>
  );
}

const options = { render, failWith: () => failure({ type: 'storageFull' }) };

const find = (selector: string) => document.querySelector<HTMLInputElement>(selector);
const isListed = (title: string) => find(`li [aria-label=${title}]`) !== null;
const isAlerting = () => find('[role=alert]') !== null;
const isSaving = () => screen.queryByText('Saving…') !== null;

const press = (label: string) => () =>
  fireEvent.click(find(`[aria-label="${label}"]`)!);
const editFirst = () => fireEvent.click(find('[aria-label^=Edit]')!);
const newTodo = () => fireEvent.click(screen.getByText('New todo'));
function saveTea() {
  fireEvent.change(find('dialog input')!, { target: { value: 'Tea' } });
  fireEvent.click(screen.getByText('Save'));
}
function escape() {
  fireEvent.keyDown(document.body, { key: 'Escape' });
  find('dialog')?.dispatchEvent(new Event('cancel'));
}

for (const type of ['storageFull', 'outcomeUnknown']) {
  test(`Save and then Escape, with ${type}`, () =>
    exploreView({
      render,
      failWith: () => failure({ type }),
      steps: [editFirst, saveTea, { when: isSaving, run: escape }],
      verify(_, { failedCalls }) {
        expect(isListed('Tea')).toBe(failedCalls.length === 0);
        expect(isAlerting()).toBe(failedCalls.length > 0);
      },
    }));
}

test('an old save leaves a new editor open, and loses no text', () =>
  exploreView({
    ...options,
    limit: 12,
    steps: [newTodo, saveTea, escape, newTodo],
    verify: (_, { failedCalls }) =>
      expect(find('dialog input')?.value).toBe(failedCalls.length > 0 ? 'Tea' : ''),
  }));

test('a todo that is opened again during its save shows the new text', () =>
  exploreView({
    ...options,
    steps: [editFirst, saveTea, escape, editFirst],
    verify: () => expect(find('dialog input')?.value).toBe('Tea'),
  }));

test('tick, delete and undo', () =>
  exploreView({
    ...options,
    steps: [
      press('Milk'),
      press('Delete Milk'),
      {
        when: () => screen.queryByText('Undo') !== null,
        run: () => fireEvent.click(screen.getByText('Undo')),
      },
    ],
    verify(page, { failedCalls }) {
      // The todo is back, or can still be brought back.
      if (!isListed('Milk')) expect(page.textContent).toMatch(/Not saved.*Undo/);
      if (failedCalls.length === 0)
        expect(find('[aria-label=Milk]')?.checked).toBe(true);
    },
  }));
