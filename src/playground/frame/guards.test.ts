import { afterEach, expect, test, vi } from 'vitest';
import { limits } from '../protocol/limits.ts';
import { createGuards, setTimeLimit, type Guards } from './guards.ts';
import { nextTask } from './natives.ts';

const slowLimitMs = limits.busyMs * limits.slowFactor;

// A change of limit also makes the guards forget the last loop.
afterEach(() => [1, limits.busyMs].forEach(setTimeLimit));

function setUp() {
  const clock = { time: 0 };
  const listener = { onRunaway: vi.fn(), onBusy: vi.fn() };
  const guards = createGuards(listener, () => clock.time);
  /** Works for `ms` in one task, and returns how long it was allowed to. */
  async function work(ms: number, stepMs = 0.001, guard: keyof Guards = 'loop') {
    const start = clock.time;
    try {
      for (; clock.time - start < ms; clock.time += stepMs) guards[guard]();
    } catch {
      // Stopped.
    }
    await nextTask();
    await nextTask();
    return clock.time - start;
  }
  return { work, ...listener };
}

test.each([
  [0.001, limits.busyMs],
  [0.5, slowLimitMs],
  [40, slowLimitMs],
])('a loop of %d ms a step is stopped at %d ms, and sooner the next time', async (step, limit) => {
  const { work, onBusy } = setUp();
  expect((await work(Infinity, step)) / limit).toBeCloseTo(1, 1);
  expect(onBusy).toHaveBeenCalledTimes(Math.floor(limit / 1000));
  expect(await work(Infinity, step)).toBeLessThan(limit / 4);
  setTimeLimit(limits.longBusyMs);
  expect(await work(Infinity, step)).toBeGreaterThan(limits.longBusyMs);
});

test('a slow machine, a busy library and work that pauses are no loops', async () => {
  const { work, onRunaway } = setUp();
  await work(limits.busyMs * 6, 0.01, 'call');
  await work(limits.busyMs * 6, 0.001, 'library');
  for (let task = 0; task < 3; task++) await work(limits.busyMs - 1, 0.0005);
  expect(onRunaway).not.toHaveBeenCalled();
  expect(await work(Infinity, 0.01, 'library')).toBeLessThan(slowLimitMs + 100);
});

test('a loop inside a library is stopped at the short limit too', async () => {
  expect((await setUp().work(Infinity, 0.0001, 'library')) / limits.busyMs).toBeCloseTo(1, 1);
});

test('after a stop, work of another size still runs, and later any work within the limit', async () => {
  const { work, onRunaway } = setUp();
  await work(Infinity);
  onRunaway.mockClear();
  await work(500, 5);
  await work(60_000, 60_000);
  await work(500);
  expect(onRunaway).not.toHaveBeenCalled();
});
