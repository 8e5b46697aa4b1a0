import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { bundle } from '../bundle.ts';
import { mediansOfLaunches } from '../statistics.ts';
import type { Figures } from '../targets.ts';
import type { ExploreFigures } from './targets.ts';

export async function benchExplore(): Promise<ExploreFigures> {
  const worker = '.cache/bench/explore.mjs';
  mkdirSync('.cache/bench', { recursive: true });
  const code = await bundle({
    entryPoints: [`${import.meta.dirname}/worker.ts`],
    platform: 'node',
    mainFields: ['module', 'main'],
    conditions: ['module'],
    minify: false,
    // As under a test runner, where the runtime's development checks are on.
    define: { 'process.env.NODE_ENV': '"test"' },
  });
  writeFileSync(worker, code);
  const launch = <Result>(job: string): Result =>
    JSON.parse(execFileSync(process.execPath, [worker, job], { encoding: 'utf8' })) as Result;

  const thousandOrdersMs = await mediansOfLaunches(async () => launch<Figures>('speed'));
  return {
    ordersToFind: launch('planted'),
    ordersToFindOthers: launch('others'),
    thousandOrdersMs,
    ordersPerSecond: Object.fromEntries(
      Object.entries(thousandOrdersMs).map(([name, ms]) => [
        name,
        Number((1e6 / ms).toPrecision(3)),
      ]),
    ),
  };
}
