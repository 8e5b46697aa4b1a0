import { wrap, type Remote } from 'comlink';
import { withBase } from '../../../shared/base.ts';
import type { FormatterApi, WorkerApi } from '../../protocol/worker-api.ts';

/**
 * Returns a function that starts the worker on its first call, and again after a failure.
 * `setUp` makes the first request, whose answer shows that the worker runs.
 */
function lazyWorker<Api>(
  file: string,
  setUp: (api: Remote<Api>) => Promise<unknown>,
): () => Promise<Remote<Api>> {
  async function start(): Promise<Remote<Api>> {
    const worker = new Worker(withBase(`/playground/typescript/${file}`), { name: file });
    const api = wrap<Api>(worker);
    // A worker that cannot be fetched never answers, so its error event has to end the wait.
    const failure = new Promise<never>((_, reject) => {
      worker.addEventListener('error', () => reject(new Error('The worker did not load.')));
    });
    try {
      await Promise.race([setUp(api), failure]);
      return api;
    } catch (error) {
      worker.terminate();
      throw error;
    }
  }

  let started: Promise<Remote<Api>> | undefined;
  return () =>
    (started ??= start().catch((error: unknown) => {
      started = undefined;
      throw error;
    }));
}

export const connectTypeScript = lazyWorker<WorkerApi>('worker.js', (api) =>
  api.loadTypings(withBase('/playground/typescript/typings.json')),
);

export const connectFormatter = lazyWorker<FormatterApi>('formatter.js', (api) =>
  api.format('empty.ts', '', 0),
);
