// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.doUnmock('@de-comp/runtime');
  vi.resetModules();
});

async function runLesson() {
  await import('./basket-cases');
  await import('./widget-case');
  return (await import('./runner')).runAll();
}

test('every case passes against the bloc as written', async () => {
  const outcomes = await runLesson();
  expect(outcomes.map(({ problem }) => problem)).toEqual(Array(5).fill(undefined));
});

test('without droppable(), the double click case fails and shows the second order', async () => {
  vi.doMock('@de-comp/runtime', async (original) => {
    const runtime = await original<typeof import('@de-comp/runtime')>();
    return { ...runtime, droppable: runtime.concurrent };
  });
  expect((await runLesson()).filter(({ problem }) => problem)).toEqual([
    { name: 'orders once on a double click', problem: expect.stringContaining('A-1') },
  ]);
});
