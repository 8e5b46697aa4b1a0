import { afterEach, expect, test, vi } from 'vitest';
import { limits } from '../protocol/limits.ts';
import { createGuards, setTimeLimit } from './guards.ts';
import { nextTask } from './natives.ts';

afterEach(() => setTimeLimit(limits.busyMs));

function setUp() {
  const clock = { time: 0 };
  const onRunaway = vi.fn();
  const guards = createGuards(onRunaway, () => clock.time);
  /** Loops for `ms` in one task, and returns how long it was allowed to. */
  async function loop(ms: number, stepMs = 0.01) {
    const start = clock.time;
    try {
      for (; clock.time - start < ms; clock.time += stepMs) guards.loop();
    } catch {
      // Stopped.
    }
    await nextTask();
    await nextTask();
    return clock.time - start;
  }
  return { clock, onRunaway, loop };
}

test.each([0.001, 0.5, 40])(
  'a loop of %d ms a step is stopped at the limit, and early the next time',
  async (step) => {
    const { loop } = setUp();
    const first = await loop(Infinity, step);
    expect(first).toBeGreaterThan(limits.busyMs);
    expect(first).toBeLessThan(limits.busyMs + 150);
    expect(await loop(Infinity, step)).toBeLessThan(250);
    expect(await loop(Infinity, step)).toBeLessThan(250);
  },
);

test('after a stop, work of another size still runs, and later any work within the limit', async () => {
  const { clock, loop, onRunaway } = setUp();
  await loop(Infinity, 0.001);
  expect(onRunaway).toHaveBeenCalled();
  onRunaway.mockClear();
  await loop(500, 5);
  clock.time += 60_000;
  await loop(500, 0.001);
  expect(onRunaway).not.toHaveBeenCalled();
});

test('a raised limit applies even to a loop that was just stopped', async () => {
  const { loop } = setUp();
  await loop(Infinity);
  setTimeLimit(limits.longBusyMs);
  expect(await loop(Infinity)).toBeGreaterThan(limits.longBusyMs);
});
