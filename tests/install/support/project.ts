import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { run } from './host.ts';

export const onFreePort = '-- --host 127.0.0.1 --port 0';

/** Unzips a starter or a download into `folder`, and returns the project's path. */
export function unzipProject(archive: Uint8Array, folder: string, name: string) {
  for (const [path, bytes] of Object.entries(unzipSync(archive))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return join(folder, `de-comp-${name}`);
}

/** Runs the project's tests, type check, lint and build, and returns how many tests passed. */
export async function expectHealthy(project: string) {
  const tests = await run(project, 'npm test');
  const scripts = ['typecheck', 'lint -- --max-warnings 0', 'build'];
  await Promise.all(scripts.map((script) => run(project, `npm run ${script}`)));
  return Number(/Tests +(\d+) passed/.exec(tests)?.[1]);
}
