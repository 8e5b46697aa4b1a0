import { fork } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { bundle } from '../bundle.ts';
import type { Job } from './worker.ts';

export interface LibraryProcess {
  run(job: Job): Promise<number>;
  stop(): void;
}

const bundlePaths = new Map<string, string>();

async function writeBundle(file: string): Promise<string> {
  const path = `.cache/bench/${file}.mjs`;
  const contents = `import { library } from './libraries/${file}.ts'; import { serve } from './worker.ts'; serve(library);`;
  mkdirSync('.cache/bench', { recursive: true });
  writeFileSync(
    path,
    await bundle({
      stdin: { contents, resolveDir: import.meta.dirname },
      platform: 'node',
      mainFields: ['module', 'main'],
      conditions: ['module'],
    }),
  );
  bundlePaths.set(file, path);
  return path;
}

/** Starts a process that holds one library's production bundle and nothing else. */
export async function startLibrary(file: string): Promise<LibraryProcess> {
  const path = bundlePaths.get(file) ?? (await writeBundle(file));
  const child = fork(path, { execArgv: ['--expose-gc'] });
  return {
    run: (job) =>
      new Promise((resolve, reject) => {
        const fail = (): void => reject(new Error(`${file} failed the ${job.workload} workload.`));
        child.once('exit', fail).once('message', (cost) => {
          child.off('exit', fail);
          resolve(cost as number);
        });
        child.send(job);
      }),
    stop: () => void child.kill(),
  };
}
