// @vitest-environment jsdom
import { OverviewBloc } from '@components/todos-overview';
import { MemoryTodosApi } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { BlocProvider, RepositoryProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { sampleTodos } from '../../sample-todos';
import { TodoListCoordinator } from './todo-list-coordinator';

// jsdom has no modal dialogs.
Object.assign(HTMLDialogElement.prototype, { showModal() {}, close() {} });

test.each([
  ['Save', 'Reserve a tent'],
  ['Cancel', 'Reserve a hotel'],
])(
  'opens the editor on the list’s Action, and closes it on %s',
  async (button, title) => {
    const todos = new TodosRepository(new MemoryTodosApi(sampleTodos));
    const list = fakeBloc(OverviewBloc, {
      state: {
        status: 'ready',
        todos: sampleTodos,
        filter: 'all',
        deleted: [],
        unconfirmed: [],
      },
    });
    render(
      <RepositoryProvider of={TodosRepository} value={todos}>
        <BlocProvider of={OverviewBloc} value={list.bloc}>
          <TodoListCoordinator />
        </BlocProvider>
      </RepositoryProvider>,
    );

    await act(async () => list.emitAction({ type: 'editRequested', id: 'trip-2' }));
    fireEvent.change(screen.getByDisplayValue('Reserve a hotel'), {
      target: { value: 'Reserve a tent' },
    });
    await act(async () => fireEvent.click(screen.getByText(button)));

    expect(screen.queryByText('Change the todo')).toBeNull();
    expect(await todos.find('trip-2')).toMatchObject({ title });
  },
);
