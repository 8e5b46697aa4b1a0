import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { memoryStorage, persist } from '../persistence/index.js';
import { CounterBloc, job, JobBloc, OpenCubit, statesOf } from '../test-support/blocs.js';
import { blocTest } from '../testing/index.js';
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

test('a late restore starts the history again', async () => {
  const cubit = new OpenCubit({ text: '', zoom: 1 });
  const history = replay(cubit);
  const { restored } = persist(cubit, {
    key: 'note',
    version: 1,
    storage: { getItem: async () => '{"format":1,"version":1,"state":"stored"}', setItem() {} },
    schema: v.string(),
    select: ({ text }) => text,
    merge: (text, state) => ({ ...state, text }),
  });
  [2, 3].forEach((zoom) => cubit.set({ text: '', zoom }));
  history.undo();
  await restored;
  expect(history.state).toEqual({ canUndo: false, canRedo: false });
  history.undo();
  history.redo();
  expect(cubit.state).toEqual({ text: 'stored', zoom: 2 });
});

test.each(['seed', 'b'])("undo stops at a test's seed, here %s", (seed) => {
  const { cubit, history } = edited(['b']);
  return blocTest({
    build: () => cubit,
    seed,
    act() {
      expect(history.state.canUndo).toBe(false);
      cubit.set('c');
      history.undo();
      history.undo();
    },
    states: ['c', seed],
  });
});

test('undo, redo and clear in a handler take effect before its next line', () => {
  const seen: unknown[] = [];
  const bloc = new JobBloc((_, { emit }) => {
    emit('a');
    history.undo();
    seen.push(bloc.state);
    history.redo();
    seen.push(bloc.state);
    history.clear();
    emit('b');
  });
  const history = replay(bloc);
  bloc.add(job());
  history.undo();
  expect([seen, bloc.state, history.state.canUndo]).toEqual([['initial', 'a'], 'a', false]);
});

test('a copy of the state is no step, and leaves the chance to redo', () => {
  const note = (tag: string) => ({ tags: new Set([tag]), lines: [{ due: new Date(5) }] });
  const cubit = new OpenCubit(note('a'));
  const history = replay(cubit);
  cubit.set(note('b'));
  history.undo();
  cubit.set(note('a'));
  expect(history.state).toEqual({ canUndo: false, canRedo: true });
});

test('states that refer to themselves are compared', () => {
  const ring = (name: string) => {
    const value: Record<string, unknown> = {};
    return Object.assign(value, { left: value, right: value, name });
  };
  const cubit = new OpenCubit(ring('a'));
  const history = replay(cubit);
  cubit.set(ring('a'));
  expect(history.state.canUndo).toBe(false);
  cubit.set(ring('b'));
  expect(history.state.canUndo).toBe(true);
});

test('every undo or redo that is offered changes the state', () => {
  const operation = fc.constantFrom('a', 'b', 'c', '…', 'undo', 'redo');
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 30, size: 'max' }), (operations) => {
      const cubit = new OpenCubit({ text: 'a' });
      const history = replay(cubit, { filter: ({ text }) => text !== '…', limit: 4 });
      for (const text of operations) {
        if (text !== 'undo' && text !== 'redo') {
          cubit.set({ text });
          continue;
        }
        const before = cubit.state.text;
        const isOffered = text === 'undo' ? history.state.canUndo : history.state.canRedo;
        history[text]();
        expect(cubit.state.text !== before).toBe(isOffered);
      }
    }),
    { seed: 7_310, numRuns: 500 },
  );
});
