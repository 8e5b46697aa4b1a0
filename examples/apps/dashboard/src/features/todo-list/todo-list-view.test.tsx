// @vitest-environment jsdom
import { MemoryTodosApi } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { failure } from '@de-comp/runtime';
import { RepositoryProvider } from '@de-comp/runtime/react';
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { sampleTodos } from '../../sample-todos';
import { TodoListView } from './todo-list-view';

// jsdom cannot open a dialog.
HTMLDialogElement.prototype.close ??= () => {};
HTMLDialogElement.prototype.showModal ??= function (this: HTMLDialogElement) {
  this.open = true;
};

test('a save that fails after Escape is shown by the list', () =>
  exploreView({
    render(control) {
      sessionStorage.clear();
      const api = new MemoryTodosApi(sampleTodos);
      api.save = control(api.save.bind(api));
      return (
        <RepositoryProvider of={TodosRepository} value={new TodosRepository(api)}>
          <TodoListView />
        </RepositoryProvider>
      );
    },
    steps: [
      () => fireEvent.click(screen.getByText('Add a todo')),
      () => {
        fireEvent.change(screen.getByPlaceholderText('Before you leave…'), {
          target: { value: 'Buy a map' },
        });
        fireEvent.click(screen.getByText('Save'));
      },
      {
        when: () => screen.queryByText('Saving…') !== null,
        run: () => fireEvent(document.querySelector('dialog')!, new Event('cancel')),
      },
    ],
    failWith: () => failure({ type: 'storageFull' }),
    verify: (page, { failedCalls }) =>
      expect(page.textContent.includes('The storage is full.')).toBe(
        failedCalls.length > 0,
      ),
  }));
