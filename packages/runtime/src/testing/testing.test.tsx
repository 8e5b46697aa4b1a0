// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import { BehaviorSubject } from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { debounced } from '../index.js';
import { BlocProvider, useActions, useBloc, useBlocState } from '../react/index.js';
import { CounterBloc, job, JobBloc, note, OpenCubit } from '../test-support/blocs.js';
import { blocTest, fakeBloc } from './index.js';
import { matches } from './matches.js';

afterEach(() => void vi.useRealTimers());

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

describe('blocTest', () => {
  test('seeds, acts, skips, verifies and closes', async () => {
    const bloc = new CounterBloc();
    const verify = vi.fn(() => expect(bloc.isClosed).toBe(false));
    await blocTest({
      build: () => bloc,
      seed: 40,
      act: () =>
        [{ type: 'incremented' } as const, { type: 'incremented' } as const, job(1)].forEach(
          (event) => bloc.add(event),
        ),
      skip: 1,
      states: [42],
      actions: [expect.objectContaining({ id: 1 })],
      verify,
    });
    expect([verify.mock.calls.length, bloc.isClosed]).toEqual([1, true]);
  });

  test('fails with a diff that points at the innermost difference', async () => {
    const failing = blocTest({
      build: () => new OpenCubit<unknown>(0),
      act: (cubit) =>
        [1, { todos: [{ title: 'Tea', done: false }] }, 'extra'].forEach((state) =>
          cubit.set(state),
        ),
      states: [1, { todos: [{ title: 'Tea', done: true }] }],
      actions: [note(1)],
    });
    await expect(failing).rejects.toThrow(
      [
        'OpenCubit did not behave as expected.',
        '',
        'states: expected 2 (-), received 3 (+)',
        '    states[0]: 1',
        '  - states[1].todos[0].done: true',
        '  + states[1].todos[0].done: false',
        '  + states[2]: "extra"',
        '',
        'actions: expected 1 (-), received 0 (+)',
        '  - actions[0]: { type: "noted", id: 1 }',
      ].join('\n'),
    );
  });

  test('an error fails the test unless it is expected', async () => {
    const options = {
      build: () => new JobBloc(() => Promise.reject(new RangeError('no'))),
      act: (bloc: JobBloc) => bloc.add(job()),
      states: [],
    };
    await expect(blocTest(options)).rejects.toThrow('+ errors[0]: RangeError: no');
    await expect(blocTest({ ...options, errors: [new RangeError('no')] })).resolves.toBeUndefined();
  });

  test('waits for a slow handler, so a surplus state is caught', () =>
    expect(
      blocTest({
        build: () => new JobBloc((_, { emit }) => sleep(20).then(() => emit('late'))),
        act: (bloc) => bloc.add(job()),
        states: [],
        timeout: 30_000,
      }),
    ).rejects.toThrow('+ states[0]: "late"'));

  test('does not wait for a handler that only watches a stream', () =>
    blocTest({
      build: () =>
        new JobBloc((_, { forEach }) => forEach(new BehaviorSubject('first'), (value) => value)),
      act: (bloc) => bloc.add(job()),
      states: ['first'],
      timeout: Infinity,
    }));

  test('works with fake timers, and says so when they were not advanced', async () => {
    vi.useFakeTimers();
    const build = () =>
      new JobBloc(({ id }, { emit }) => sleep(60_000).then(() => emit(id)), debounced(300));
    const advancing = (milliseconds: number) => async (bloc: JobBloc) => {
      [1, 2].forEach((id) => bloc.add(job(id)));
      await vi.advanceTimersByTimeAsync(milliseconds);
    };
    await blocTest({ build, act: advancing(60_300), states: [2] });
    await expect(
      blocTest({ build, act: advancing(300), states: [2], timeout: 20 }),
    ).rejects.toThrow(/advance them in act/);
  });

  test('refuses to check nothing', () =>
    expect(blocTest({ build: () => new CounterBloc() })).rejects.toThrow(/nothing to check/));

  const cyclic = () => {
    const value: Record<string, unknown> = {};
    return Object.assign(value, { value });
  };
  test.each([
    [{ a: undefined }, {}, true],
    [new Set([1, { a: 1 }]), new Set([{ a: 1 }, 1]), true],
    [cyclic(), cyclic(), true],
    [new Map([[1, 2]]), new Map([[1, 3]]), false],
    [new Date(1), new Date(2), false],
    [new Error('a'), new Error('b'), false],
    [[undefined], [], false],
    [{}, new Map(), false],
    [{}, { a: 1 }, false],
  ])('compares %o with %o as %s', (expected, actual, result) =>
    expect(matches(expected, actual)).toBe(result),
  );
});

describe('fakeBloc', () => {
  test('stands in for a Bloc under a Widget and a Coordinator', () => {
    const fake = fakeBloc(CounterBloc, { state: 3 });
    function Screen() {
      const bloc = useBloc(CounterBloc);
      useActions(CounterBloc, { noted: () => bloc.add({ type: 'incremented' }) });
      return useBlocState(CounterBloc);
    }
    const { container } = render(
      <BlocProvider of={CounterBloc} value={fake.bloc}>
        <Screen />
      </BlocProvider>,
    );
    fake.emitAction(note());
    expect([fake.events, container.textContent]).toEqual([[{ type: 'incremented' }], '3']);
    act(() => fake.emit(9));
    expect(container.textContent).toBe('9');
  });

  test("records a Cubit's calls", () => {
    const fake = fakeBloc(OpenCubit<number>, { state: 1 });
    fake.bloc.set(2);
    expect([fake.calls, fake.bloc.state]).toEqual([[{ method: 'set', args: [2] }], 1]);
  });

  test('refuses any other class', () =>
    expect(() => fakeBloc(Date as never, { state: 1 })).toThrow(/extends Bloc or Cubit/));
});
