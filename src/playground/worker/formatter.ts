// Prettier has a worker of its own, so that it is downloaded only when a reader formats.
import { expose } from 'comlink';
import type { FormatterApi } from '../protocol/worker-api.ts';
import { format } from './format.ts';

expose({ format } satisfies FormatterApi);
