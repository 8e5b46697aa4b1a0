import { createElement } from 'react';
import { Subscription } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  Cubit,
  DisposableHolder,
  failure,
  localized,
  shallowEqual,
  success,
  type LocalizationInput,
} from '../index.js';
import { job, JobBloc, note, OpenCubit, statesOf, watch } from '../test-support/blocs.js';

describe('listeners', () => {
  test('get later states with the previous one, and no equal state', () => {
    const cubit = new OpenCubit(NaN);
    const listener = vi.fn();
    const unsubscribe = cubit.subscribe(listener);
    [NaN, 1, 1, 2].forEach((state) => cubit.set(state));
    unsubscribe();
    cubit.set(3);
    expect(listener.mock.calls).toEqual([
      [1, NaN],
      [2, 1],
    ]);
  });

  test('equals decides what is equal', () => {
    const first = { unit: 'celsius' };
    const cubit = new OpenCubit(first, { equals: shallowEqual });
    cubit.set({ unit: 'celsius' });
    expect(cubit.state).toBe(first);
  });

  test('all see every state in order when one of them causes the next', () => {
    const cubit = new OpenCubit(0);
    const before = statesOf(cubit);
    cubit.subscribe((state) => {
      if (state !== 1) return;
      cubit.set(cubit.state + 1);
      cubit.set(cubit.state + 1);
    });
    const after = statesOf(cubit);
    cubit.set(1);
    expect([before, after]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });

  test('one that joins during a notification hears only of later states', () => {
    const cubit = new OpenCubit(0);
    let late: number[] = [];
    cubit.subscribe((state) => {
      if (state !== 1) return;
      cubit.set(2);
      late = statesOf(cubit);
      cubit.set(3);
    });
    cubit.set(1);
    expect(late).toEqual([3]);
  });

  test('one that is removed during a notification is not called, and the rest are', () => {
    const cubit = new OpenCubit(0);
    const removed = vi.fn();
    const stops: (() => void)[] = [
      cubit.subscribe(() => stops.forEach((stop) => stop())),
      cubit.subscribe(removed),
    ];
    const states = statesOf(cubit);
    cubit.set(1);
    expect(removed).not.toHaveBeenCalled();
    expect(states).toEqual([1]);
  });

  test('one that throws is reported and stops no other', () => {
    const { errors } = watch();
    const cubit = new OpenCubit(0);
    cubit.subscribe(() => {
      throw new Error('listener');
    });
    const states = statesOf(cubit);
    cubit.set(1);
    expect([states, errors]).toEqual([[1], [new Error('listener')]]);
  });
});

describe('closing', () => {
  test('completes both streams once, for late subscribers too', () => {
    const cubit = new OpenCubit(0);
    const complete = vi.fn();
    const next = vi.fn();
    cubit.stream.subscribe({ next, complete });
    cubit.actions.subscribe({ complete });
    cubit.set(1);
    cubit[Symbol.dispose]();
    cubit.close();
    cubit.stream.subscribe({ complete });
    cubit.actions.subscribe({ complete });
    expect([cubit.isClosed, next.mock.calls, complete.mock.calls.length]).toEqual([true, [[1]], 4]);
  });

  test('from a listener still lets the others see that state', () => {
    const cubit = new OpenCubit(0);
    const log: unknown[] = [];
    cubit.subscribe(() => cubit.close());
    cubit.stream.subscribe({ next: (state) => log.push(state), complete: () => log.push('end') });
    cubit.set(1);
    expect(log).toEqual([1, 'end']);
  });

  test('afterwards, add and emit only tell onIgnored', () => {
    const { errors, ignored } = watch();
    const [bloc, cubit] = [new JobBloc((_, { emit }) => emit('late')), new OpenCubit(0)];
    bloc.close();
    cubit.close();
    bloc.add(job());
    cubit.set(1);
    cubit.note(2);
    expect([bloc.state, cubit.state, errors]).toEqual(['initial', 0, []]);
    expect(ignored).toEqual([
      { kind: 'event', value: job() },
      { kind: 'state', value: 1 },
      { kind: 'action', value: note(2) },
    ]);
  });

  test('releases every kind of disposable, last first, even if one throws', () => {
    const { errors } = watch();
    const log: string[] = [];
    const cubit = new OpenCubit(0);
    const subscription = new Subscription(() => log.push('subscription'));
    cubit.hold(() => log.push('function'));
    expect(cubit.hold(subscription)).toBe(subscription);
    cubit.hold(() => {
      throw new Error('release');
    });
    cubit.hold({ close: () => log.push('close'), unsubscribe: () => log.push('unrelated') });
    cubit.hold({ [Symbol.dispose]: () => log.push('dispose') });
    cubit.close();
    cubit.hold(() => log.push('late'));
    expect(log).toEqual(['dispose', 'close', 'subscription', 'function', 'late']);
    expect(errors).toEqual([new Error('release')]);
  });

  test('a holder refuses what it could not release', () => {
    expect(() => new DisposableHolder().add({} as never)).toThrow(/function, a Subscription/);
  });
});

describe('freezing', () => {
  test('in development, mutation of a state or an Action fails where it happens', () => {
    const cubit = new OpenCubit({ todos: [{ done: false }] });
    expect(() => cubit.state.todos.pop()).toThrow(TypeError);
    cubit.set(Object.freeze({ todos: [{ done: true }] }));
    expect(() => (cubit.state.todos[0]!.done = false)).toThrow(TypeError);
    const frozen: boolean[] = [];
    cubit.actions.subscribe((action) => frozen.push(Object.isFrozen(action)));
    cubit.note(1);
    expect(frozen).toEqual([true]);
  });

  test('copes with cycles and depth, and leaves instances and React elements alone', () => {
    let deep: object = {};
    for (let level = 0; level < 50_000; level++) deep = { deep };
    const state = {
      deep,
      self: {},
      date: new Date(),
      bytes: new Uint8Array(1),
      element: createElement('p'),
    };
    state.self = state;
    new OpenCubit<unknown>(null).set(state);
    expect([state, deep, state.date].map(Object.isFrozen)).toEqual([true, true, false]);
    expect(Object.isFrozen((state.element as unknown as { _store: object })._store)).toBe(false);
  });

  test('is off in production', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.resetModules();
    const production = await import('../test-support/blocs.js');
    expect(Object.isFrozen(new production.OpenCubit({}).state)).toBe(false);
  });
});

test('a live localization follows its source and keeps its identity in between', () => {
  class GreeterCubit extends Cubit<null, never, { hello: string }> {
    constructor(localization: LocalizationInput<{ hello: string }>) {
      super(null, { localization });
    }
  }
  const language = new OpenCubit('en');
  const greeter = new GreeterCubit(
    localized(language, (code) => ({ hello: code === 'en' ? 'Hello' : 'Hallo' })),
  );
  expect(greeter.localization).toBe(greeter.localization);
  language.set('de');
  expect(greeter.localization).toEqual({ hello: 'Hallo' });
  const plain = { hello: 'Hi', current: 'a string like any other', source: 'so is this' };
  expect(new GreeterCubit(plain).localization).toBe(plain);
});

test.each([
  [{ a: 1, b: NaN }, { b: NaN, a: 1 }, true],
  [[1, 2], [1, 2], true],
  [Object.assign(Object.create(null), { a: 1 }), { a: 1 }, true],
  [{ a: undefined }, { b: undefined }, false],
  [{ constructor: Object }, { a: 1 }, false],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [{ a: {} }, { a: {} }, false],
  [[1], [1, 2], false],
  [new Array(1), [1], false],
  [[], {}, false],
  [[], { length: 0 }, false],
  [new Date(0), new Date(0), false],
  [new Map([[1, 1]]), new Map(), false],
  [null, {}, false],
])('shallowEqual(%o, %o) is %s', (a, b, expected) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([expected, expected]);
});

test('success and failure make Results', () => {
  expect([success(1), failure('no')]).toEqual([
    { ok: true, value: 1 },
    { ok: false, failure: 'no' },
  ]);
});
