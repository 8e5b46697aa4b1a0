import { restartable, sequential, type EventTransformer } from '@de-comp/runtime';
import { must, send, settle, type Check } from '../../checks';
import { JobBloc, type JobEvent } from '../../lessons/concurrency/src/job-bloc';

interface Job {
  id: number;
  signal: AbortSignal;
  finish(): void;
}

/** Fires events 1 and 2 at a bloc whose jobs last until the check finishes them. */
async function fireTwo(
  transformer: EventTransformer<JobEvent>,
): Promise<[JobBloc, Job[]]> {
  const jobs: Job[] = [];
  const bloc = new JobBloc(
    (id, signal) => new Promise((finish) => jobs.push({ id, signal, finish })),
    transformer,
  );
  for (const id of [1, 2]) await send(bloc, { type: 'fired', id });
  must(jobs[0]?.id === 1, 'Event 1 was fired, but its job did not start.');
  must(bloc.state.length === 0, 'A job is in the state before it has finished.');
  return [bloc, jobs];
}

async function finishAll(bloc: JobBloc, jobs: Job[], expected: string): Promise<void> {
  for (const job of jobs) {
    job.finish();
    await settle();
  }
  const found = bloc.state.join(', ');
  must(
    found === expected,
    `At the end, the state should be [${expected}]. It is [${found}].`,
  );
}

export default [
  {
    name: 'sequential() runs one job after the other',
    async run() {
      const [bloc, jobs] = await fireTwo(sequential());
      must(jobs.length === 1, 'Job 2 started while job 1 was still running.');
      await finishAll(bloc, jobs, '1, 2');
    },
  },
  {
    name: 'restartable() cancels the earlier job',
    async run() {
      const [bloc, jobs] = await fireTwo(restartable());
      must(
        jobs[0]?.signal.aborted,
        'Event 2 came, but job 1’s signal was not aborted.',
      );
      await finishAll(bloc, jobs, '2');
    },
  },
] satisfies Check[];
