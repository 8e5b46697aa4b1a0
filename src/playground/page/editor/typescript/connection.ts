import { withBase } from '../../../../shared/base.ts';
import type { WorkerApi } from '../../../protocol/worker-api.ts';
import { lazyWorker } from '../lazy-worker.ts';

/** The page's one TypeScript worker. */
export const connect = lazyWorker<WorkerApi>('worker.js', (api) =>
  api.loadTypings(withBase('/playground/typescript/typings.json')),
);
