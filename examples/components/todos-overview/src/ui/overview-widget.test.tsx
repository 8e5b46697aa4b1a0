// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { OverviewBloc } from '../domain/overview-bloc';
import { initialState, type OverviewState } from '../domain/overview-state';
import { eggs, fakeRepository, listOf, milk, text } from '../test-support/fakes';
import type { RowLayoutProps } from './layouts/row-layout';
import { defaultOverviewLayouts, OverviewLayoutsProvider } from './overview-layouts';
import { OverviewWidget } from './overview-widget';

afterEach(cleanup);

const ready: OverviewState = { ...initialState, status: 'ready', todos: [milk, eggs] };

function show(state: OverviewState) {
  const fake = fakeBloc(OverviewBloc, { state, localization: text });
  render(
    <BlocProvider of={OverviewBloc} value={fake.bloc}>
      <OverviewWidget />
    </BlocProvider>,
  );
  return fake;
}

test('turns each control into its event', () => {
  const fake = show({ ...ready, deleted: [milk] });
  for (const name of ['Milk', 'Toggle all'])
    fireEvent.click(screen.getByRole('checkbox', { name }));
  for (const name of [
    'Edit Milk',
    'Delete Eggs',
    'Active',
    'Clear',
    'Undo',
    'Dismiss',
  ]) {
    fireEvent.click(screen.getByRole('button', { name }));
  }
  expect(fake.events).toEqual([
    { type: 'todoToggled', id: milk.id, completed: true },
    { type: 'allToggled', completed: true },
    { type: 'todoSelected', id: milk.id },
    { type: 'todoDeleted', id: eggs.id },
    { type: 'filterChanged', filter: 'active' },
    { type: 'completedCleared' },
    { type: 'deletionUndone' },
    { type: 'undoDismissed' },
  ]);
});

test('ignores the second half of a double click when it lands on another control', () => {
  const fake = show(ready);
  fireEvent.click(screen.getByLabelText('Delete Milk'), { detail: 1 });
  for (const name of ['Delete Eggs', 'Eggs', 'Edit Eggs']) {
    fireEvent.click(screen.getByLabelText(name), { detail: 2 });
  }
  fireEvent.click(screen.getByLabelText('Delete Eggs'), { detail: 1 });
  expect(fake.events).toEqual([
    { type: 'todoDeleted', id: milk.id },
    { type: 'todoDeleted', id: eggs.id },
  ]);
});

test('draws a long list in order, in groups that a deletion leaves in place', () => {
  const todos = Array.from({ length: 500 }, (_, n) => ({
    ...milk,
    id: `${n}`,
    title: `${n}`,
  }));
  const fake = show({ ...ready, todos });
  const groups = () => [...document.querySelectorAll('ul')];
  const before = groups().map((group) => group.textContent);
  expect(before.length).toBeGreaterThan(3);
  expect(before.join('')).toBe(todos.map(({ title }) => title).join(''));

  act(() => fake.emit({ ...ready, todos: todos.slice(1) }));
  expect(
    groups()
      .map((group) => group.textContent)
      .slice(2),
  ).toEqual(before.slice(2));
});

test('draws loading, a filtered list, an empty one and a failure', () => {
  const fake = show(initialState);
  expect(screen.getByRole('status').textContent).toBe('Loading');

  act(() => fake.emit({ ...ready, filter: 'active' }));
  expect(screen.getAllByRole('listitem').map((row) => row.textContent)).toEqual([
    'Milk',
  ]);

  act(() => fake.emit({ ...ready, filter: 'active', todos: [eggs] }));
  expect(screen.queryByText('None active')).not.toBeNull();

  act(() => fake.emit({ ...ready, writeFailure: { type: 'storageFull' } }));
  expect(screen.getByRole('alert').textContent).toBe('Full');
});

test('with 5,000 todos, toggling one re-renders one row', async () => {
  const todos = Array.from({ length: 5000 }, (_, index) => ({
    ...milk,
    id: `${index}`,
  }));
  const repository = fakeRepository(todos);
  const drawn: RowLayoutProps[] = [];
  const Row = (props: RowLayoutProps) => void drawn.push(props);
  render(
    <BlocProvider
      of={OverviewBloc}
      create={() => new OverviewBloc(repository, text)}
      initialize={{}}
    >
      <OverviewLayoutsProvider value={{ ...defaultOverviewLayouts, Row }}>
        <OverviewWidget />
      </OverviewLayoutsProvider>
    </BlocProvider>,
  );
  const firstRender = drawn.splice(0);
  expect(firstRender).toHaveLength(5000);

  await act(async () => {
    firstRender[2500]?.onToggle(true);
    // All new objects, as a repository that reads storage again would send.
    repository.todos.next(
      listOf(todos.map((todo) => ({ ...todo, completed: todo.id === '2500' }))),
    );
  });

  expect(repository.setCompleted).toHaveBeenCalledWith(['2500'], true);
  expect(drawn.map(({ todo }) => todo)).toEqual([
    { ...milk, id: '2500', completed: true },
  ]);
});
