import type { AnyBloc } from '@de-comp/runtime';
import { exploreBloc, RaceError, type ExploreOptions } from '@de-comp/runtime/testing';
import { median } from '../statistics.ts';
import { checkWithScheduler, stepStyles } from './fast-check.ts';
import type { OrdersToFind } from './targets.ts';

type Scenario = (isFixed: boolean) => ExploreOptions<AnyBloc>;

const seeds = Array.from({ length: 101 }, (_, index) => index + 1);

async function withExplorer(scenario: Scenario): Promise<number[]> {
  await exploreBloc(scenario(true));
  const counts: number[] = [];
  for (const seed of seeds) {
    const outcome = await exploreBloc({ ...scenario(false), seed }).catch(
      (error: unknown) => error,
    );
    if (!(outcome instanceof RaceError))
      throw new Error('The explorer missed a fault.', { cause: outcome });
    counts.push(outcome.orders);
  }
  return counts;
}

/** The counts of whichever way of scheduling steps suits fast-check better. */
async function withFastCheck(scenario: Scenario): Promise<number[]> {
  const byStyle: number[][] = [];
  for (const style of stepStyles) {
    const corrected = await checkWithScheduler(scenario(true), { seed: 1, numRuns: 200, style });
    if (corrected.failed) throw new Error('A corrected bloc failed under fast-check.');
    const counts: number[] = [];
    for (const seed of seeds) {
      const run = await checkWithScheduler(scenario(false), { seed, numRuns: 2000, style });
      if (!run.failed) throw new Error('fast-check missed a fault.');
      counts.push(run.numRuns);
    }
    byStyle.push(counts);
  }
  return byStyle.toSorted((a, b) => median(a) - median(b))[0]!;
}

/** Counts the orders up to and including the first that fails. Each corrected twin has to pass. */
export async function countOrdersToFind(
  faults: Record<string, Scenario>,
): Promise<Record<string, OrdersToFind>> {
  const figures: Record<string, OrdersToFind> = {};
  for (const [fault, scenario] of Object.entries(faults)) {
    const explorer = await withExplorer(scenario);
    const fastCheck = await withFastCheck(scenario);
    figures[fault] = {
      explorer: median(explorer),
      explorerAtMost: Math.max(...explorer),
      fastCheck: median(fastCheck),
      fastCheckAtMost: Math.max(...fastCheck),
    };
  }
  return figures;
}
