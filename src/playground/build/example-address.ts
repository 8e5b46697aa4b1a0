import type { Example } from '../../shared/example.ts';
import { withBase } from '../../shared/base.ts';
import { fingerprint } from '../../shared/changes.ts';

/** Where an example's JSON is served. The query changes with its files, so no cache goes stale. */
export function exampleAddress({ id, files, release }: Example): string {
  const folder = release ? 'releases/removed' : 'examples';
  return withBase(`/playground/${folder}/${id}.json?v=${fingerprint(files)}`);
}
