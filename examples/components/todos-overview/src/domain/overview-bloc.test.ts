import { failure } from '@de-comp/runtime';
import { blocTest } from '@de-comp/runtime/testing';
import { beforeEach, expect, test } from 'vitest';
import { eggs, fakeRepository, listOf, milk, text } from '../test-support/fakes';
import { OverviewBloc } from './overview-bloc';
import { initialState, type OverviewState } from './overview-state';

const ready: OverviewState = { ...initialState, status: 'ready', todos: [milk, eggs] };
const full = failure({ type: 'storageFull' });

let repository: ReturnType<typeof fakeRepository>;
const build = () => new OverviewBloc(repository, text);

beforeEach(() => {
  repository = fakeRepository();
});

test('follows the list with one subscription, however often it is initialized', () =>
  blocTest({
    build,
    act: (bloc) => {
      bloc.add({ type: 'initialize' });
      bloc.add({ type: 'initialize' });
      repository.todos.next(listOf([eggs]));
    },
    states: [ready, { ...ready, todos: [eggs] }],
  }));

test('toggles one todo, or all of them whatever the filter', () =>
  blocTest({
    build,
    seed: { ...ready, filter: 'active' },
    act: (bloc) => {
      bloc.add({ type: 'todoToggled', id: milk.id, completed: true });
      bloc.add({ type: 'allToggled', completed: false });
    },
    verify: () =>
      expect(repository.setCompleted.mock.calls).toEqual([
        [[milk.id], true],
        [[milk.id, eggs.id], false],
      ]),
  }));

// #region undo
test('an undo waits for the deletion that it undoes', () =>
  blocTest({
    build,
    seed: ready,
    act: (bloc) => {
      bloc.add({ type: 'todoDeleted', id: milk.id });
      bloc.add({ type: 'deletionUndone' });
    },
    states: [{ ...ready, deleted: [milk] }, ready],
    verify: () => expect(repository.restore).toHaveBeenCalledWith([milk.id]),
  }));
// #endregion

test('an undo brings back only the latest deletion', () =>
  blocTest({
    build,
    seed: ready,
    act: (bloc) => {
      bloc.add({ type: 'todoDeleted', id: milk.id });
      bloc.add({ type: 'todoDeleted', id: eggs.id });
      bloc.add({ type: 'deletionUndone' });
    },
    skip: 1,
    states: [{ ...ready, deleted: [eggs] }, ready],
    verify: () => expect(repository.restore).toHaveBeenCalledWith([eggs.id]),
  }));

test('a slow write does not hold up the next one', () => {
  repository.setCompleted.mockReturnValue(new Promise(() => {}));
  const bloc = build();
  bloc.add({ type: 'todoToggled', id: milk.id, completed: true });
  bloc.add({ type: 'todoToggled', id: eggs.id, completed: false });
  expect(repository.setCompleted).toHaveBeenCalledTimes(2);
});

test('a write that was already running does not clear another’s failure', async () => {
  repository.setCompleted.mockResolvedValueOnce(full);
  const bloc = build();
  bloc.add({ type: 'todoToggled', id: milk.id, completed: true });
  bloc.add({ type: 'todoToggled', id: eggs.id, completed: false });
  await bloc.settled();
  expect(bloc.state.writeFailure).toEqual(full.failure);
});

test('names a change that got no reply, for as long as the repository does', async () => {
  repository.setCompleted.mockResolvedValueOnce(failure({ type: 'outcomeUnknown' }));
  const bloc = build();
  bloc.add({ type: 'todoToggled', id: milk.id, completed: true });
  await bloc.settled();
  bloc.add({ type: 'initialize' });
  repository.unconfirmed.next(['Milk']);
  expect(bloc.failureMessage(bloc.state)).toBe('Unconfirmed: Milk');

  bloc.add({ type: 'failureDismissed' });
  expect(repository.dismissUnconfirmed).toHaveBeenCalledOnce();
  repository.unconfirmed.next([]);
  expect(bloc.failureMessage(bloc.state)).toBeUndefined();
});

test('starts with the todos that it is given', () => {
  expect(new OverviewBloc(repository, text, [milk, eggs]).state).toEqual(ready);
});

test('clearing the completed todos can be undone too', () =>
  blocTest({
    build,
    seed: ready,
    act: (bloc) => bloc.add({ type: 'completedCleared' }),
    states: [{ ...ready, deleted: [eggs] }],
    verify: () => expect(repository.delete).toHaveBeenCalledWith([eggs.id]),
  }));

test('a failed undo stays on offer, and its failure goes when it succeeds', () =>
  blocTest({
    build,
    seed: { ...ready, deleted: [milk] },
    act: (bloc) => {
      repository.restore.mockResolvedValueOnce(full);
      bloc.add({ type: 'deletionUndone' });
      bloc.add({ type: 'deletionUndone' });
    },
    states: [{ ...ready, deleted: [milk], writeFailure: full.failure }, ready],
  }));

test('a dismissed read failure stays away until a different one comes', () =>
  blocTest({
    build,
    act: (bloc) => {
      bloc.add({ type: 'initialize' });
      repository.todos.next(listOf(ready.todos, { type: 'dataUnreadable' }));
      bloc.add({ type: 'failureDismissed' });
      repository.todos.next(listOf([milk], { type: 'dataUnreadable' }));
      repository.todos.next(listOf([milk], { type: 'dataNewer' }));
    },
    skip: 1,
    states: [
      { ...ready, readFailure: { type: 'dataUnreadable' } },
      ready,
      { ...ready, todos: [milk] },
      { ...ready, todos: [milk], readFailure: { type: 'dataNewer' } },
    ],
  }));

test('leaves editing to the app', () =>
  blocTest({
    build,
    act: (bloc) => bloc.add({ type: 'todoSelected', id: milk.id }),
    states: [],
    actions: [{ type: 'editRequested', id: milk.id }],
  }));

test('shows a closed editor’s refusal until that todo is saved', () =>
  blocTest({
    build,
    seed: ready,
    act: (bloc) => {
      bloc.add({ type: 'saveEnded', id: milk.id, refusal: { type: 'conflict' } });
      bloc.add({ type: 'saveEnded', id: eggs.id });
      expect(bloc.state.writeFailure).toEqual({ type: 'conflict' });
      bloc.add({ type: 'saveEnded', id: milk.id });
    },
    verify: (bloc) => expect(bloc.state.writeFailure).toBeUndefined(),
  }));
