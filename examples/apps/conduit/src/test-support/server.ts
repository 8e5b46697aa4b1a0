import type { Send } from '@data/conduit-api';
import { createSampleApi, memoryStore } from '@data/conduit-sample-api';

/** The sample API, with its own data for each test. */
export function createServer(): Send {
  const api = createSampleApi(memoryStore());
  return async (path, { method, headers, body }) =>
    api.request(path, { method, headers, body });
}

export const john = { email: 'john@example.com', password: 'password' };
export const wren = { email: 'wren@example.com', password: 'password' };
