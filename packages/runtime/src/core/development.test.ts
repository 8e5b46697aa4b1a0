import { createRef } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { neverFreeze, observeBlocs, restartable } from '../index.js';
import { job, JobBloc, microtasks, OpenCubit, watch } from '../test-support/blocs.js';

describe('freezing leaves alone', () => {
  test('modules and refs, but not a state that only has a `current`', async () => {
    const anchor = createRef<string>();
    const compiled = Object.defineProperty({ messages: {} }, '__esModule', { value: true });
    const cubit = new OpenCubit<object>({ anchor, compiled, module: await import('rxjs') });
    anchor.current = 'element';
    expect([cubit.state, compiled, compiled.messages].map(Object.isFrozen)).toEqual([
      true,
      false,
      false,
    ]);
    expect(Object.isFrozen(new OpenCubit({ current: 1 }).state)).toBe(true);
  });

  test('what went through neverFreeze, even in a copy', () => {
    const cache = [{ id: 1 }];
    const { state } = new OpenCubit({ all: neverFreeze(cache), some: cache.filter(Boolean) });
    cache.push({ id: 2 });
    cache[0]!.id = 3;
    expect([state, state.some].map(Object.isFrozen)).toEqual([true, true]);
  });
});

test('a rejection from an async listener or observer goes to onError', async () => {
  const { errors } = watch();
  onTestFinished(observeBlocs({ onChange: () => Promise.reject('observer') }));
  const cubit = new OpenCubit(0);
  cubit.subscribe(() => Promise.reject('listener'));
  cubit.set(1);
  await microtasks();
  expect(errors).toEqual(['observer', 'listener']);
});

test('a bloc behind a Proxy, or a detached method, is named as the cause', () => {
  const bloc = new JobBloc(() => {});
  const proxy = new Proxy(bloc, {});
  const uses = [
    () => proxy.state,
    () => proxy.stream,
    () => proxy.add(job()),
    () => proxy.subscribe(() => {}),
    () => proxy.close(),
  ];
  for (const use of uses) expect(use).toThrow(/JobBloc is behind a Proxy/);
  const { add } = bloc;
  expect(() => add(job())).toThrow(/passed a method as a callback/);
});

test('a second copy of the runtime is named as the cause', async () => {
  vi.resetModules();
  const other = await import('../replay/index.js');
  expect(() => other.replay(new OpenCubit(0))).toThrow(/OpenCubit extends.*Two copies/);

  watch();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { Cubit } = await import('../index.js');
  new (class Unseen extends Cubit<number> {})(0);
  expect(logged.mock.calls).toEqual([
    [expect.stringMatching(/Unseen: your observers.*Two copies/)],
  ]);
});

test('a restart needs no AbortSignal.abort, which React Native lacks', () => {
  vi.stubGlobal('AbortSignal', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const signals: AbortSignal[] = [];
  const bloc = new JobBloc(
    (_, { signal }) => new Promise(() => signals.push(signal)),
    restartable(),
  );
  [1, 2, 3].forEach((id) => bloc.add(job(id)));
  expect(signals.map(({ reason }) => reason?.name)).toEqual([
    'AbortError',
    'AbortError',
    undefined,
  ]);
});
