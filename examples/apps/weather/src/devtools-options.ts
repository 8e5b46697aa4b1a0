import { failure } from '@de-comp/runtime';
import type { RequestOptions } from '@de-comp/runtime/devtools';

const offline = { type: 'offline' };

// #region options
export const requestOptions: RequestOptions = {
  // This repository reports a failure as a value. It never throws.
  failWith: ({ method }) =>
    method === 'watchReport'
      ? { data: undefined, loading: false, failure: offline }
      : failure(offline),
  builders: 'src/devtools-builders.ts',
};
// #endregion
