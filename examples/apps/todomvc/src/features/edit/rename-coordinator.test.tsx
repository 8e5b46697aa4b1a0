// @vitest-environment jsdom
import { EditBloc } from '@components/todo-edit';
import { OverviewBloc } from '@components/todos-overview';
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { act, render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { RenameCoordinator } from './rename-coordinator';

test('initializes the editor once, and deletes a todo whose title is left blank', async () => {
  const todo = { id: 'm', title: 'Milk', description: '', completed: false };
  const edit = fakeBloc(EditBloc, { state: { status: 'editing', draft: todo } });
  const overview = fakeBloc(OverviewBloc, {
    state: {
      status: 'ready',
      todos: [todo],
      deleted: [],
      unconfirmed: [],
      filter: 'all',
    },
  });
  const onDone = vi.fn();
  const tree = (completed: boolean) => (
    <BlocProvider of={OverviewBloc} value={overview.bloc}>
      <BlocProvider of={EditBloc} value={edit.bloc}>
        <RenameCoordinator todo={{ ...todo, completed }} onDone={onDone} />
      </BlocProvider>
    </BlocProvider>
  );

  render(tree(false)).rerender(tree(true));
  expect(edit.events).toEqual([{ type: 'initialize', todo }]);

  await act(async () => edit.emitAction({ type: 'titleLeftBlank' }));
  expect(overview.events).toEqual([{ type: 'todoDeleted', id: 'm' }]);
  expect(onDone).toHaveBeenCalledOnce();
});
