import { afterEach, expect, test, vi } from 'vitest';
import { Experiment } from './experiment';

afterEach(() => vi.useRealTimers());

async function run(count: number, gap: number) {
  vi.useFakeTimers();
  const experiment = new Experiment();
  experiment.fireSeries(count, gap);
  await vi.runAllTimersAsync();
  const finished = experiment.lanes.map(({ name, bloc }) => [name, bloc.state]);
  return { finished: Object.fromEntries(finished), ...experiment.recorder.state };
}

test('a steady series ends differently under each transformer', async () => {
  expect((await run(6, 400)).finished).toEqual({
    'concurrent()': [1, 2, 3, 4, 5, 6],
    'sequential()': [1, 2, 3, 4, 5, 6],
    'restartable()': [6],
    'droppable()': [1, 4],
    'debounced(600)': [6],
    'throttled(1800)': [1, 6],
  });
});

test('the timeline shows who overlapped, waited, was cancelled or never started', async () => {
  const { runs } = await run(4, 280);
  const lane = (name: string) =>
    runs.filter((run) => run.lane === name).map((run) => `${run.start} ${run.outcome}`);

  expect(lane('concurrent()')).toEqual(
    [0, 280, 560, 840].map((at) => `${at} finished`),
  );
  expect(lane('sequential()')).toEqual(
    [0, 1000, 2000, 3000].map((at) => `${at} finished`),
  );
  expect(lane('restartable()')).toEqual([
    '0 cancelled',
    '280 cancelled',
    '560 cancelled',
    '840 finished',
  ]);
  const rows = (name: string) =>
    runs.filter((run) => run.lane === name).map((run) => run.row);
  expect(rows('concurrent()')).toEqual([0, 1, 2, 3]);
  expect(rows('restartable()')).toEqual([0, 0, 0, 0]);
  expect(lane('droppable()')).toEqual(['0 finished']);
  expect(lane('debounced(600)')).toEqual(['1440 finished']);
});
