// Alone: npx node bench/explore/run.ts
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { bundle } from '../bundle.ts';
import { mediansOfLaunches } from '../statistics.ts';
import type { Figures, Verdict } from '../targets.ts';

/** How many orders it takes to meet a fault: the median over the seeds, and the most. */
export interface OrdersToFind {
  explorer: number;
  explorerAtMost: number;
  fastCheck: number;
  fastCheckAtMost: number;
}

export interface ExploreFigures {
  /** The planted faults, which have a target. */
  ordersToFind: Record<string, OrdersToFind>;
  /** Faults that the explorer's first orders were not chosen for. */
  ordersToFindOthers: Record<string, OrdersToFind>;
  /** Milliseconds for 1,000 orders, by what runs them. */
  thousandOrdersMs: Figures;
  ordersPerSecond: Figures;
}

export function judgeExplore({ ordersToFind, thousandOrdersMs }: ExploreFigures): Verdict[] {
  return [
    ...Object.entries(ordersToFind).map(([fault, { explorerAtMost, fastCheck }]) => ({
      subject: `Orders to find ${fault}`,
      target: `at most fast-check's median, ${fastCheck}`,
      measured: String(explorerAtMost),
      isMet: explorerAtMost <= fastCheck,
    })),
    ...['createControl', 'Deferred promises'].map((byHand) => {
      const cost = thousandOrdersMs.exploreBloc! / thousandOrdersMs[byHand]!;
      return {
        subject: `1,000 orders, against the same by hand (${byHand})`,
        target: 'at most 3× the time',
        measured: `${cost.toFixed(2)}×`,
        isMet: cost <= 3,
      };
    }),
  ];
}

export async function benchExplore(): Promise<{ figures: ExploreFigures; verdicts: Verdict[] }> {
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
  const figures: ExploreFigures = {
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
  return { figures, verdicts: judgeExplore(figures) };
}

if (import.meta.main) {
  const { figures, verdicts } = await benchExplore();
  console.table({ ...figures.ordersToFind, ...figures.ordersToFindOthers });
  console.table({ ms: figures.thousandOrdersMs, 'orders a second': figures.ordersPerSecond });
  console.table(verdicts);
  if (!verdicts.every(({ isMet }) => isMet)) process.exitCode = 1;
}
