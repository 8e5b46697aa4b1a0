// @vitest-environment jsdom
import { EditBloc, type EditDraft } from '@components/todo-edit';
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { act, render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { fakeHome } from '../../test-support/fake-home';
import { EditCoordinator } from './edit-coordinator';

const milk = { id: 'm', title: 'Milk', description: '' };

function coordinate(todo?: EditDraft) {
  const { home, overview, wrapper } = fakeHome('completed');
  const edit = fakeBloc(EditBloc, { state: { status: 'editing', draft: milk } });
  const onDone = vi.fn();
  render(
    <BlocProvider of={EditBloc} value={edit.bloc}>
      <EditCoordinator todo={todo} onDone={onDone} />
    </BlocProvider>,
    { wrapper },
  );
  return { home, overview, edit, onDone };
}

test('brings a new todo into view', async () => {
  const { home, overview, edit, onDone } = coordinate();
  await act(async () => edit.emitAction({ type: 'saved' }));
  expect(home.calls).toEqual([{ method: 'selectTab', args: ['overview'] }]);
  expect(overview.events).toEqual([{ type: 'filterChanged', filter: 'all' }]);
  expect(onDone).toHaveBeenCalledOnce();
});

test('hands an existing todo to the editor, and leaves the list as it was', async () => {
  const { overview, edit, onDone } = coordinate(milk);
  expect(edit.events).toEqual([{ type: 'initialize', todo: milk }]);
  await act(async () => edit.emitAction({ type: 'saved' }));
  expect(overview.events).toEqual([]);
  expect(onDone).toHaveBeenCalledOnce();
});
