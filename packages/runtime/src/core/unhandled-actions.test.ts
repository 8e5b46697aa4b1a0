import { afterEach, beforeEach, expect, test, vi } from 'vitest';

/** The runtime, loaded with a `setTimeout` whose timers the test fires. */
async function load() {
  const timers: { run: () => void; delay: number; unref: () => void }[] = [];
  vi.resetModules();
  const original = setTimeout;
  vi.stubGlobal('setTimeout', (run: () => void, delay: number) => {
    timers.push({ run, delay, unref: vi.fn() });
    return timers.at(-1);
  });
  const { allowUnhandledActions } = await import('./unhandled-actions.js');
  vi.stubGlobal('setTimeout', original);
  const { OpenCubit } = await import('../test-support/blocs.js');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return {
    allowUnhandledActions,
    cubit: new OpenCubit(0),
    timers,
    warnings: () => warn.mock.calls.map(([text]) => text),
    waitASecond: () => timers.splice(0).forEach(({ run }) => run()),
  };
}

beforeEach(() => {
  vi.stubEnv('NODE_ENV', 'development');
  vi.stubGlobal('window', {});
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('an Action that waits a second is named with its bloc, once, and stays kept', async () => {
  const { cubit, timers, warnings, waitASecond } = await load();
  cubit.note(1);
  cubit.note(2);
  expect([timers[0]!.delay, warnings()]).toEqual([1000, []]);
  waitASecond();
  const heard: number[] = [];
  cubit.actions.subscribe(({ id }) => heard.push(id));
  cubit.close();
  expect(heard).toEqual([1, 2]);
  expect(warnings()).toEqual([
    expect.stringMatching(/^OpenCubit: the "noted" Action has waited a second.*useActions/),
  ]);
});

test('so is one whose bloc closes first', async () => {
  const { cubit, warnings, waitASecond } = await load();
  cubit.note(1);
  cubit.close();
  waitASecond();
  expect(warnings()).toEqual([expect.stringMatching(/^OpenCubit: the "noted".*bloc closed/)]);
});

test('a flood gives one warning, and no timer for each Action', async () => {
  const { cubit, timers, warnings } = await load();
  for (let id = 0; id < 5000; id++) cubit.note(id);
  expect([timers.length, warnings()]).toEqual([100, [expect.stringMatching(/too many/)]]);
});

test('the timer keeps no process alive, and is not on a fake clock', async () => {
  const { cubit, timers } = await load();
  vi.useFakeTimers();
  cubit.note(1);
  expect(timers[0]!.unref).toHaveBeenCalled();
  expect(vi.getTimerCount()).toBe(0);
});

test('a listener that comes in time prevents the warning', async () => {
  const { cubit, warnings, waitASecond } = await load();
  cubit.note(1);
  cubit.actions.subscribe();
  await undefined;
  waitASecond();
  cubit.close();
  expect(warnings()).toEqual([]);
});

test.each<[string, (runtime: Awaited<ReturnType<typeof load>>) => unknown]>([
  ['on a server', () => Reflect.deleteProperty(globalThis, 'window')],
  ['under a test runner', () => vi.stubEnv('NODE_ENV', 'test')],
  ['for an exempt bloc', ({ allowUnhandledActions, cubit }) => allowUnhandledActions(cubit)],
])('there is no timer and no warning %s', async (_, arrange) => {
  const runtime = await load();
  arrange(runtime);
  runtime.cubit.note(1);
  runtime.cubit.close();
  expect([runtime.timers, runtime.warnings()]).toEqual([[], []]);
});
