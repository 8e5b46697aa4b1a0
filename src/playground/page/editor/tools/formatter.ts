import type { FormatterApi } from '../../../protocol/worker-api.ts';
import { lazyWorker } from '../lazy-worker.ts';

/** The page's one Prettier worker. */
export const connectFormatter = lazyWorker<FormatterApi>('formatter.js', (api) =>
  api.format('empty.ts', '', 0),
);
