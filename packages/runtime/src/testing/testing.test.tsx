// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import { BehaviorSubject } from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { debounced, type Handler } from '../index.js';
import { BlocProvider, useActions, useBloc, useBlocState } from '../react/index.js';
import {
  CounterBloc,
  job,
  JobBloc,
  note,
  OpenCubit,
  type Job,
  type Note,
} from '../test-support/blocs.js';
import { blocTest, fakeBloc } from './index.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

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

  test('waits as long as it is told to, so a debounced event is seen', async () => {
    const options = {
      build: () => new JobBloc(({ id }, { emit }) => emit(id), debounced(20)),
      act: (bloc: JobBloc) => bloc.add(job(1)),
      states: [],
    };
    await expect(blocTest({ ...options, wait: 60 })).rejects.toThrow('+ states[0]: 1');
    await expect(blocTest({ ...options, wait: NaN })).rejects.toThrow(/wait is a number/);
  });

  test.each([
    [undefined, /the "job" handler was still running/],
    [debounced<Job>(600_000), /a "job" event was still waiting/],
  ])('warns when it passes with work unfinished', async (transformer, warning) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const build = () => new JobBloc(() => new Promise(() => {}), transformer);
    await blocTest({ build, states: [] });
    expect(warn).not.toHaveBeenCalled();
    await blocTest({ build, act: (bloc) => bloc.add(job()), states: [], timeout: 5 });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(warning));
  });

  const fault = new Error('fault');
  const raise = () => {
    throw fault;
  };
  test.each<[string, Handler<Job, unknown, Note>, ((bloc: JobBloc) => void)?]>([
    ['a bloc that a handler builds', () => new OpenCubit(0).report(fault)],
    ['a bloc that is built later', () => sleep(1).then(() => new OpenCubit(0).report(fault))],
    ['verify', ({ id }) => void (id && raise()), (bloc) => bloc.add(job(1))],
    [
      'a handler that the close cancels',
      (_, { signal }) => new Promise((_, reject) => (signal.onabort = () => reject(fault))),
    ],
  ])('an error from %s fails the test unless it is expected', async (_, handler, verify) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const options = {
      build: () => new JobBloc(handler),
      act: (bloc: JobBloc) => bloc.add(job()),
      states: [],
      verify,
      timeout: 50,
    };
    await expect(blocTest(options)).rejects.toThrow('+ errors[0]: Error: fault');
    await blocTest({ ...options, errors: [fault] });
  });

  test('an error at close fails the test, and so does one that never comes', async () => {
    const build = () => {
      const cubit = new OpenCubit(0);
      cubit.hold(raise);
      return cubit;
    };
    await expect(blocTest({ build, states: [] })).rejects.toThrow('+ errors[0]: Error: fault');
    await expect(blocTest({ build, errors: [fault, fault], timeout: 5 })).rejects.toThrow(
      '- errors[1]: Error: fault',
    );
  });

  test("overlapping tests keep their errors apart, and an unrelated bloc's is logged", async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const unrelated = new OpenCubit(0);
    const build = () => new OpenCubit(0);
    await Promise.all([
      blocTest({
        build,
        act: () => sleep(2).then(() => unrelated.report('elsewhere')),
        states: [],
      }),
      blocTest({
        build,
        act: (cubit) => sleep(1).then(() => cubit.report(fault)),
        errors: [fault],
      }),
    ]);
    expect(log.mock.calls).toEqual([['elsewhere']]);
  });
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
