import { expect, test } from 'vitest';
import { microtasks, note, OpenCubit, range, watch } from '../test-support/blocs.js';

function listen(cubit: OpenCubit<number>) {
  const ids: number[] = [];
  return { ids, subscription: cubit.actions.subscribe(({ id }) => ids.push(id)) };
}

test('equal Actions are not merged', () => {
  const cubit = new OpenCubit(0);
  const { ids } = listen(cubit);
  cubit.note(1);
  cubit.note(1);
  expect(ids).toEqual([1, 1]);
});

test('an Action arrives after the state emitted before it, also from inside a listener', () => {
  const cubit = new OpenCubit(0);
  const log: string[] = [];
  cubit.subscribe((state) => {
    if (state !== 1) return;
    cubit.set(2);
    cubit.note(2);
    cubit.set(3);
  });
  cubit.subscribe((state) => log.push(`state ${state}`));
  cubit.actions.subscribe(({ id }) => log.push(`action ${id}`));
  cubit.set(1);
  expect(log).toEqual(['state 1', 'state 2', 'action 2', 'state 3']);
});

test('early Actions reach all who listen a microtask later, once, ahead of newer ones', async () => {
  const cubit = new OpenCubit(0);
  cubit.note(1);
  cubit.note(2);
  const first = listen(cubit);
  cubit.note(3);
  const second = listen(cubit);
  expect(first.ids).toEqual([]);
  await undefined;
  const late = listen(cubit);
  await microtasks();
  expect([first.ids, second.ids, late.ids]).toEqual([[1, 2, 3], [1, 2, 3], []]);
});

test('early Actions stay kept when the listener leaves before or during delivery', async () => {
  const cubit = new OpenCubit(0);
  [1, 2, 3].forEach((id) => cubit.note(id));
  listen(cubit).subscription.unsubscribe();
  await microtasks();
  const once = cubit.actions.subscribe(() => once.unsubscribe());
  await microtasks();
  const { ids } = listen(cubit);
  await microtasks();
  expect(ids).toEqual([2, 3]);
});

test('at most 100 are kept, and older ones go to onIgnored', async () => {
  const { ignored } = watch();
  const cubit = new OpenCubit(0);
  range(102).forEach((id) => cubit.note(id));
  const { ids } = listen(cubit);
  cubit.note(102);
  await microtasks();
  expect(ids).toEqual(range(103).slice(2));
  expect(ignored).toEqual([0, 1].map((id) => ({ kind: 'action', value: note(id) })));
});

test('on close, kept Actions go to a listener if there is one, else to onIgnored', () => {
  const { ignored } = watch();
  const [heard, unheard] = [new OpenCubit(0), new OpenCubit(0)];
  heard.note(1);
  unheard.note(2);
  const { ids } = listen(heard);
  heard.close();
  unheard.close();
  expect([ids, ignored]).toEqual([[1], [{ kind: 'action', value: note(2) }]]);
});
