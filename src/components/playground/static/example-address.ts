import type { Example } from '~/examples/example.ts';
import { withBase } from '~/site/base.ts';
import { fingerprint } from '../work/changes.ts';

/** Where an example's JSON is served. The query changes with its files, so no cache goes stale. */
export function exampleAddress({ id, files }: Example): string {
  return withBase(`/playground/examples/${id}.json?v=${fingerprint(files)}`);
}
