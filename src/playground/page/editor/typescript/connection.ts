import { wrap, type Remote } from 'comlink';
import { withBase } from '../../../../shared/base.ts';
import type { WorkerApi } from '../../../protocol/worker-api.ts';

let connection: Promise<Remote<WorkerApi>> | undefined;

async function start(): Promise<Remote<WorkerApi>> {
  const worker = new Worker(withBase('/playground/typescript/worker.js'), { name: 'TypeScript' });
  const api = wrap<WorkerApi>(worker);
  // A worker that cannot be fetched answers nothing at all, so its error event has to end the wait.
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () => reject(new Error('The worker did not load.')));
  });
  try {
    await Promise.race([api.loadTypings(withBase('/playground/typescript/typings.json')), failure]);
    return api;
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

/** The page's one worker, started on the first call. After a failure the next call tries again. */
export function connect(): Promise<Remote<WorkerApi>> {
  return (connection ??= start().catch((error: unknown) => {
    connection = undefined;
    throw error;
  }));
}
