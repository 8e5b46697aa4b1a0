import fc from 'fast-check';
import { interval, of, Subject, type Observable } from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Cubit, debounced, failure, restartable, success, throttled } from '../../index.js';
import { job, JobBloc, note, OpenCubit, range } from '../../test-support/blocs.js';
import { exploreBloc, RaceError, type Control, type ExploreOptions } from '../index.js';
import {
  cities,
  otherFaults,
  plantedFaults,
  plantedFaultsWithTimersAndStreams,
  SearchBloc,
  typing,
} from './test-support/planted-faults.js';

afterEach(() => void vi.useRealTimers());

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const jobs = (count: number) => range(count).map((id) => (bloc: JobBloc) => bloc.add(job(id)));
const offline = () => Promise.reject(new Error('offline'));
const rejection = (exploring: Promise<unknown>) =>
  exploring.then(
    () => expect.unreachable('no order failed'),
    (error: RaceError) => error,
  );

/** Each job makes one call. Collects what happened in each order, such as `s0 s1 r1 f0`. */
async function listOrders(count: number, options?: Partial<ExploreOptions<JobBloc>>) {
  const logs: string[][] = [];
  const result = await exploreBloc({
    build(control) {
      const log: string[] = [];
      logs.push(log);
      const load = control(async () => {});
      return new JobBloc(async ({ id }) => {
        log.push(`s${id}`);
        log.push(
          await load().then(
            () => `r${id}`,
            () => `f${id}`,
          ),
        );
      });
    },
    steps: jobs(count),
    ...options,
  });
  return { ...result, logs: logs.map((log) => log.join(' ')) };
}

describe.each(
  Object.entries({ ...plantedFaults, ...otherFaults, ...plantedFaultsWithTimersAndStreams }),
)('%s', (_, scenario) => {
  test('is found, and the pasted option runs that order alone', async () => {
    const { only, message } = await rejection(exploreBloc(scenario(false)));
    expect(message).toContain(`only: '${only}',`);
    await expect(exploreBloc({ ...scenario(false), only })).rejects.toMatchObject({
      only,
      orders: 1,
    });
  });

  test('passes in every order once it is corrected', async () =>
    expect(await exploreBloc(scenario(true))).toMatchObject({ isExhaustive: true }));
});

describe('the orders', () => {
  test('put replies at every point between and after the steps', async () => {
    const { logs, ...result } = await listOrders(2);
    expect(logs.sort()).toEqual(['s0 r0 s1 r1', 's0 s1 r0 r1', 's0 s1 r1 r0']);
    expect(result).toEqual({ orders: 3, isExhaustive: true });
  });

  // n steps with a call each have 1 × 3 × … × (2n − 1) orders, and failures double that n times.
  test.each([
    [0, false, 1],
    [4, false, 105],
    [3, true, 120],
  ])('of %d steps (failures: %s) are %d, each run once', async (count, fails, total) => {
    const { orders, isExhaustive, logs } = await listOrders(count, {
      failWith: fails ? offline : undefined,
      limit: total,
    });
    expect([orders, logs.length, new Set(logs).size, isExhaustive]).toEqual([
      total,
      total,
      total,
      true,
    ]);
  });

  test('past the limit are a sample that the seed decides', async () => {
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => listOrders(8, { limit: 40, seed })),
    );
    expect([first!.orders, new Set(first!.logs).size, first!.isExhaustive]).toEqual([
      40,
      40,
      false,
    ]);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('of a bloc that retries for ever are cut off, and said to be', async () => {
    const build = (control: Control) => {
      const load = control(async () => {});
      const retry = (): Promise<void> => load().catch(retry);
      return new JobBloc(retry);
    };
    expect(await exploreBloc({ build, steps: jobs(1), failWith: offline })).toEqual({
      orders: 11,
      isExhaustive: false,
    });
  });
});

describe('a failure', () => {
  test('is told in sentences, with the states', async () => {
    const error = await rejection(
      exploreBloc({
        build: (control) => new SearchBloc(control(cities)),
        steps: typing('Os', 'Oslo'),
        verify: (bloc) => expect(bloc.state).toBe('cities for Oslo'),
      }),
    );
    expect([error instanceof RaceError, (error.cause as Error).name]).toEqual([
      true,
      'AssertionError',
    ]);
    expect(error.message).toBe(`SearchBloc fails in this order, and in no shorter one:

The bloc is built.
   State: ""
1. Step 1 runs.
   Event: { type: "queryChanged", query: "Os" }
   The bloc calls search("Os").
2. Step 2 runs.
   Event: { type: "queryChanged", query: "Oslo" }
   The bloc calls search("Oslo").
3. search("Oslo") replies with "cities for Oslo".
   State: "cities for Oslo"
4. search("Os") replies with "cities for Os".
   State: "cities for Os"

Then verify failed: ${(error.cause as Error).message}

To run just this order, add this option:
  only: 'step 1, step 2, reply 2, reply 1',`);
  });

  test('is the shortest: step b and two replies, for a race between calls a and b', () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(2),
        fc.integer({ min: 1, max: 2 }),
        fc.integer(),
        async (early, gap, seed) => {
          const late = early + gap;
          const { only } = await rejection(
            exploreBloc({
              build(control) {
                const load = control(async () => {});
                const bloc: JobBloc = new JobBloc(({ id }, { emit }) =>
                  load().then(
                    () => emit(`${bloc.state} ${id}`),
                    () => {},
                  ),
                );
                return bloc;
              },
              steps: jobs(8),
              failWith: offline,
              always: (state) => !new RegExp(`${late}.* ${early}`).test(String(state)),
              seed,
              limit: 200,
            }),
          );
          const steps = range(late + 1).map((index) => `step ${index + 1}`);
          expect(only).toBe([...steps, `reply ${late + 1}`, `reply ${early + 1}`].join(', '));
        },
      ),
      { seed: 3_307, numRuns: 8 },
    ));

  test('can be an error that reaches onError, unless the test expects it', async () => {
    const options = {
      build: (control: Control) => new SearchBloc(control(cities)),
      steps: typing('a', 'b'),
      failWith: offline,
    };
    const { only, message } = await rejection(exploreBloc(options));
    expect([only, message]).toEqual([
      'step 1, fail 1',
      expect.stringMatching(/search\("a"\) fails with Error: offline.*list it in errors/s),
    ]);
    expect(await exploreBloc({ ...options, errors: [new Error('offline')] })).toEqual({
      orders: 12,
      isExhaustive: true,
    });
    await expect(exploreBloc({ ...options, errors: [new Error('other')] })).rejects.toThrow(
      RaceError,
    );
  });

  class WatchingCubit extends Cubit<number> {
    constructor(values: Observable<number>) {
      super(0);
      this.disposables.add(values.subscribe((value) => this.emit(value)));
    }
  }
  const leaky = () => {
    const cubit = new OpenCubit(0);
    cubit.hold(() => expect.unreachable('offline'));
    return cubit;
  };
  test.each<[string, ExploreOptions<Cubit<number, never> | OpenCubit<number>>]>([
    ['a step that rejects', { build: () => new OpenCubit(0), steps: [offline] }],
    [
      'an async verify',
      { build: () => new OpenCubit(0), steps: [], verify: () => sleep(60_000).then(offline) },
    ],
    ['the close', { build: leaky, steps: [] }],
    [
      'a stream with no error handler',
      { build: (control) => new WatchingCubit(control(of(1))), steps: [], failWith: offline },
    ],
  ])('can come from %s', (_, options) =>
    expect(exploreBloc(options)).rejects.toThrow(/fails in this order.*offline/s),
  );

  test('can be a failure Result, and verify sees the calls and Actions', async () => {
    const seen: unknown[] = [];
    await exploreBloc({
      build(control) {
        const api = control({ save: async () => success(1) });
        return new JobBloc(async (_, { emitAction }) =>
          emitAction(note(Number((await api.save()).ok))),
        );
      },
      steps: jobs(1),
      failWith: ({ method }) => failure({ type: method }),
      verify: (_, { actions, failedCalls }) => seen.push([actions, failedCalls.length]),
    });
    expect(seen).toEqual([
      [[note(0)], 1],
      [[note(1)], 0],
    ]);
  });
});

describe('time', () => {
  test.each([false, true])(
    "is simulated, and the runner's timers come back (fake: %s)",
    async (isFake) => {
      if (isFake) vi.useFakeTimers();
      const timers = () => [setTimeout, setInterval, clearTimeout, clearInterval, Date.now];
      const before = timers();
      for (const [transformer, outcomes] of [
        [debounced<never>(3_600_000), ['a,b', 'b']],
        [throttled<never>(3_600_000), ['a', 'a,b']],
      ] as const) {
        const seen = new Set<string>();
        await exploreBloc({
          build: (control) => new SearchBloc(control(cities), transformer as never),
          steps: typing('a', 'b'),
          verify: (_, { calls }) => seen.add(String(calls.map(({ args }) => args))),
        });
        expect([...seen].sort()).toEqual(outcomes);
      }
      expect(timers()).toEqual(before);
    },
  );

  test.each<[string, () => Promise<unknown>]>([
    ['sleeps', () => sleep(60_000).then(() => sleep(60_000))],
    ['does real I/O', () => new Promise((resolve) => setImmediate(resolve))],
  ])('in a repository that %s adds no orders', async (_, delay) => {
    const search = (query: string) => delay().then(() => query);
    const exploring = exploreBloc({
      build: (control) => new SearchBloc(control({ search }), restartable()),
      steps: typing('a', 'b'),
      verify: (bloc) => bloc.state === 'b',
    });
    expect(await exploring).toEqual({ orders: 3, isExhaustive: true });
  });

  test('passes for a handler that awaits something uncontrolled, with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const { isExhaustive } = await exploreBloc({
      build: () =>
        new JobBloc((_, { emit }) =>
          new Promise((resolve) => setImmediate(resolve)).then(() => emit('done')),
        ),
      steps: jobs(1),
      verify: (bloc) => expect(bloc.state).toBe('done'),
    });
    expect([isExhaustive, warn.mock.lastCall]).toEqual([
      false,
      [expect.stringContaining('the handler of "job"')],
    ]);
    warn.mockRestore();
  });

  test("leaves out the timer that the runtime's cycle check starts after 100,000 handlers", async () => {
    const exploring = exploreBloc({
      build: () => new JobBloc(async () => {}),
      steps: [(bloc) => range(100_000).forEach((id) => bloc.add(job(id))), ...jobs(1)],
    });
    expect(await exploring).toEqual({ orders: 1, isExhaustive: true });
  });

  test('needs a limit for a bloc that ticks', async () => {
    const options = {
      build: () => new JobBloc((_, { forEach }) => forEach(interval(1000), Number)),
      steps: jobs(1),
    };
    await expect(exploreBloc(options)).rejects.toThrow(/still busy.*timeLimit/);
    await exploreBloc({
      ...options,
      timeLimit: 3000,
      verify: (bloc) => expect(bloc.state).toBe(2),
    });
  });
});

test('a step can push a value into a stream, which is then held', async () => {
  let updates: Subject<string>;
  const exploring = exploreBloc({
    build(control) {
      const stream = control((updates = new Subject()));
      return new JobBloc(({ id }, { forEach, emit }) =>
        id ? emit('typed') : forEach(stream, String),
      );
    },
    steps: [jobs(2)[0]!, () => updates.next('pushed'), jobs(2)[1]!],
    verify: (bloc) => bloc.state === 'typed',
  });
  await expect(exploring).rejects.toMatchObject({ only: 'step 1, step 2, step 3, reply 1' });
});

describe('a clear error is given for', () => {
  const build = (control: Control) => new SearchBloc(control(cities));
  let count = 0;
  const shared = build((contract) => contract);

  test.each<[string, Partial<ExploreOptions<SearchBloc>>, RegExp]>([
    [
      'calls that vary',
      {
        steps: [
          (bloc) =>
            typing('a', 'b')
              .slice(count++ % 2)
              .forEach((step) => step(bloc)),
        ],
      },
      /not deterministic: after "step 1"/,
    ],
    [
      'a failure that does not repeat',
      { verify: () => count++ > 0 },
      /not deterministic.*passed in one run/,
    ],
    [
      'data shared between orders',
      { verify: () => count++ === 0 },
      /not deterministic.*inside build/s,
    ],
    ['a bloc that is reused', { build: () => shared }, /a new bloc each time/],
    [
      'an order that cannot happen',
      { only: 'step 1, reply 2' },
      /move 2 is "reply 2".*step 2, reply 1 \(search\)/,
    ],
    ['a limit of 0', { limit: 0 }, /a limit/],
    ['missing steps', { steps: undefined }, /steps/],
    [
      'a repository that never replies',
      {
        build: (control) =>
          new SearchBloc(control({ search: () => new Promise<string>(() => {}) })),
      },
      /never replied to search\("a"\)/,
    ],
  ])('%s', async (_, options, message) => {
    count = 0;
    await expect(exploreBloc({ build, steps: typing('a', 'b'), ...options })).rejects.toThrow(
      message,
    );
  });
});
