import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { bundle } from '../bundle.ts';
import { mediansOfLaunches } from '../statistics.ts';
import type { Figures } from '../targets.ts';
import type { ExploreFigures } from './targets.ts';

/** Bundles a worker, and returns the function that runs one of its jobs in a new process. */
async function prepare(name: string, ...flags: string[]): Promise<<Result>(job: string) => Result> {
  const worker = `.cache/bench/explore-${name}.mjs`;
  mkdirSync('.cache/bench', { recursive: true });
  const code = await bundle({
    entryPoints: [`${import.meta.dirname}/${name}.ts`],
    platform: 'node',
    mainFields: ['module', 'main'],
    conditions: ['module'],
    minify: false,
    // In a bundle, `act` would not find Node's timers.
    external: ['react', 'react-dom', '@testing-library/react'],
    // As under a test runner, where the runtime's development checks are on.
    define: { 'process.env.NODE_ENV': '"test"' },
  });
  writeFileSync(worker, code);
  return <Result>(job: string): Result =>
    JSON.parse(
      execFileSync(process.execPath, [...flags, worker, job], { encoding: 'utf8' }),
    ) as Result;
}

export async function benchExplore(): Promise<ExploreFigures> {
  const launch = await prepare('worker');
  const launchView = await prepare(
    'view-worker',
    // Otherwise the engine frees the code of the start-up, which hides growth.
    '--no-flush-bytecode',
    `--import=${import.meta.resolve('./dom.ts')}`,
  );
  const thousandOrdersMs = await mediansOfLaunches(async () => launch<Figures>('speed'));
  return {
    ordersToFind: launch('planted'),
    ordersToFindOthers: launch('others'),
    thousandOrdersMs,
    hundredViewOrdersMs: await mediansOfLaunches(async () => launchView<Figures>('speed')),
    viewHeapGrowth: {
      exploreView: launchView('heap'),
      'Testing Library': launchView('heap by hand'),
    },
    ordersPerSecond: Object.fromEntries(
      Object.entries(thousandOrdersMs).map(([name, ms]) => [
        name,
        Number((1e6 / ms).toPrecision(3)),
      ]),
    ),
  };
}
