import * as v from 'valibot';
import { expect, test } from 'vitest';
import { memoryStorage, persist } from '../persistence/index.js';
import { CounterBloc, OpenCubit, statesOf } from '../test-support/blocs.js';
import { replay, type ReplayOptions } from './index.js';

function edited(states: string[], options?: ReplayOptions<string>) {
  const cubit = new OpenCubit('a');
  const history = replay(cubit, options);
  states.forEach((state) => cubit.set(state));
  return { cubit, history, seen: statesOf<string>(cubit) };
}

test('undo and redo walk the history and stop at its ends', () => {
  const { history, seen } = edited(['b', 'c']);
  const abilities = statesOf(history);
  for (const step of ['undo', 'undo', 'undo', 'redo', 'redo', 'redo'] as const) history[step]();
  expect(seen).toEqual(['b', 'a', 'b', 'c']);
  expect(abilities).toEqual([
    { canUndo: true, canRedo: true },
    { canUndo: false, canRedo: true },
    { canUndo: true, canRedo: true },
    { canUndo: true, canRedo: false },
  ]);
});

test('a new change ends the chance to redo, and clear forgets the rest', () => {
  const bloc = new CounterBloc();
  const history = replay(bloc);
  bloc.add({ type: 'incremented' });
  history.undo();
  bloc.add({ type: 'incremented' });
  expect(history.state).toEqual({ canUndo: true, canRedo: false });
  history.clear();
  history.undo();
  expect([bloc.state, history.state.canUndo]).toEqual([1, false]);
});

test('the limit drops the oldest steps', () => {
  const { history, seen } = edited(['b', 'c', 'd'], { limit: 2 });
  for (let step = 0; step < 4; step++) history.undo();
  expect(seen).toEqual(['c', 'b']);
});

test('filtered states are stepped over in both directions', () => {
  const { history, seen } = edited(['…', 'b', '…'], { filter: (state) => state !== '…' });
  for (const step of ['undo', 'undo', 'redo', 'redo'] as const) history[step]();
  expect(seen).toEqual(['b', 'a', 'b']);
});

test('an undo from inside a listener undoes the change that it heard of', () => {
  const cubit = new OpenCubit('a');
  cubit.subscribe((state) => state === 'bad' && history.undo());
  const history = replay(cubit);
  cubit.set('b');
  cubit.set('bad');
  expect(cubit.state).toBe('b');
});

test('a restored state is no step, and an undo is saved', async () => {
  const held = memoryStorage({ note: '{"format":1,"version":1,"state":"stored"}' });
  const storage = { getItem: async (key: string) => held.getItem(key), setItem: held.setItem };
  const { cubit, history } = edited([]);
  const { restored, flush } = persist(cubit, {
    key: 'note',
    version: 1,
    storage,
    schema: v.string(),
  });
  await restored;
  expect([cubit.state, history.state.canUndo]).toEqual(['stored', false]);
  cubit.set('first');
  cubit.set('second');
  await flush();
  history.undo();
  await flush();
  expect(held.getItem('note')).toContain('"first"');
});

test('the history closes with its bloc', () => {
  const { cubit, history } = edited(['b']);
  cubit.close();
  history.undo();
  expect([history.isClosed, cubit.state]).toEqual([true, 'b']);
});

test.each([-1, 1.5, NaN])('the limit %d is refused', (limit) => {
  expect(() => edited([], { limit })).toThrow(/OpenCubit.*limit/);
});
