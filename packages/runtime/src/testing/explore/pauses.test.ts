import { expect, test } from 'vitest';
import { Bloc, debounced } from '../../index.js';
import { OpenCubit } from '../../test-support/blocs.js';
import { exploreBloc, type ExploreOptions } from '../index.js';
import { Loader } from './test-support/loader.js';

const year = 366 * 24 * 3_600_000;

test.each([600, 50])(
  'a step can come so late in a wait that its own %d ms end after it',
  async (wait) => {
    class Pages extends Bloc<{ type: 'typed' | 'paged' }, string> {
      constructor() {
        super('');
        this.on('typed', (_, { emit }) => emit('first page'), { transformer: debounced(1000) });
        this.on('paged', (_, { emit }) => emit('old page'), { transformer: debounced(wait) });
      }
    }
    const options: ExploreOptions<Pages> = {
      build: () => new Pages(),
      steps: [
        (bloc) => bloc.add({ type: 'typed' }),
        (bloc) => bloc.state || bloc.add({ type: 'paged' }),
      ],
      verify: ({ state }) => state === 'first page',
    };
    const only = 'step 1, pause, step 2, timer, timer';
    const failure = { only, message: expect.stringContaining('2. 999 ms pass.') };
    await expect(exploreBloc(options)).rejects.toMatchObject(failure);
    await expect(exploreBloc({ ...options, only })).rejects.toMatchObject(failure);
  },
);

test.each<[string, () => number]>([
  ['Date.now()', () => Date.now()],
  ['new Date()', () => new Date().getTime()],
  ['performance.now()', () => performance.now()],
])('%s sees no pause, a part of a wait, all of it, and a long pause', async (_, now) => {
  const seen = new Set<number>();
  const result = await exploreBloc({
    build: () => new OpenCubit(0),
    steps: [
      (cubit) => void (setTimeout(() => {}, 500), cubit.emit(now())),
      (cubit) => void seen.add(now() - cubit.state),
    ],
  });
  expect([...seen].sort((a, b) => a - b)).toEqual([0, 499, 500, 500 + year]);
  expect(result).toEqual({ orders: 4, isExhaustive: true });
});

test('a long pause does not use up timeLimit', async () => {
  const result = await exploreBloc({
    build: () => new OpenCubit(0),
    steps: [() => Date.now(), (cubit) => setTimeout(() => cubit.emit(1), 100)],
    timeLimit: 100,
    verify: ({ state }) => state === 1,
  });
  expect(result).toEqual({ orders: 2, isExhaustive: true });
});

test('AbortSignal.timeout() can come before a reply, or after it', async () => {
  const seen = new Set();
  await exploreBloc({
    build(control) {
      const get = control(async () => {});
      return new Loader(async () => {
        const signal = AbortSignal.timeout(60_000);
        await get();
        return signal.reason?.name ?? 'in time';
      });
    },
    steps: [(loader) => loader.load('a')],
    verify: ({ state }) => seen.add(state),
  });
  expect([...seen].sort()).toEqual(['TimeoutError', 'in time']);
});

test('dates work as usual, and the real clock comes back', async () => {
  const clock = () => [Date, Date.now, performance.now, AbortSignal.timeout];
  const [before, earlier] = [clock(), new Date(5)];
  await exploreBloc({
    build: () => new OpenCubit(0),
    steps: [
      () => {
        class Day extends Date {}
        expect([new Date(5), earlier instanceof Date, new Day() instanceof Day]).toEqual([
          earlier,
          true,
          true,
        ]);
      },
    ],
  });
  expect(clock()).toEqual(before);
});
