import { observeBlocs } from '@de-comp/runtime';
import { expect, onTestFinished, test, vi } from 'vitest';
import { logger } from './logger';
import { ReportBloc } from './report-bloc';

test('a second request cancels the first, whose late state and Action are ignored', async () => {
  const log: string[] = [];
  onTestFinished(observeBlocs(logger((line) => log.push(line))));
  const report = new ReportBloc(async () => {});

  report.add({ type: 'requested' });
  report.add({ type: 'requested' });

  await vi.waitFor(() =>
    expect(log).toEqual([
      'event   ReportBloc, requested',
      'change  "idle" → "building"',
      'event   ReportBloc, requested',
      'done    requested, cancelled',
      'ignored a late state',
      'ignored a late action',
      'change  "building" → "ready"',
      'action  reportBuilt',
      'done    requested, completed',
    ]),
  );
});
