// Times 1,000 of the 10,395 orders of six searches, in a bloc that has no race.
import assert from 'node:assert/strict';
import { restartable } from '@de-comp/runtime';
import {
  createControl,
  exploreBloc,
  type Control,
  type ExploreOptions,
} from '@de-comp/runtime/testing';
import {
  cities,
  SearchBloc,
  typing,
} from '../../packages/runtime/src/testing/explore/test-support/planted-faults.ts';
import { interleavedMedians } from '../statistics.ts';
import type { Figures } from '../targets.ts';
import { checkWithScheduler } from './fast-check.ts';

/** The next step, or the index of the call that replies. */
export type Order = ('step' | number)[];

const limit = 1000;
const steps = typing('L', 'Li', 'Lis', 'Lisb', 'Lisbo', 'Lisbon');
const verify = (bloc: SearchBloc): void => assert.equal(bloc.state, 'cities for Lisbon');

const scenario: ExploreOptions<SearchBloc> = {
  build: (control) => new SearchBloc(control(cities), restartable()),
  steps,
  verify,
  limit,
};

/** The orders that an explorer runs, so that the same ones can be run by hand. */
export async function recordOrders(
  count: number,
  explore: (record: (control: Control) => typeof cities) => Promise<unknown>,
): Promise<Order[]> {
  const orders: Order[] = [];
  await explore((control) => {
    const held = control(cities);
    const order: Order = [];
    orders.push(order);
    let callCount = 0;
    function search(query: string): Promise<string> {
      const index = callCount++;
      order.push('step');
      return held.search(query).finally(() => order.push(index));
    }
    return { search };
  });
  assert.equal(new Set(orders.map(String)).size, count);
  return orders;
}

/** The least that a test of one order can do: resolve a deferred promise, and await just that. */
async function runByHand(order: Order): Promise<void> {
  const releases: (() => Promise<string>)[] = [];
  function search(query: string): Promise<string> {
    const reply = cities.search(query);
    const held = new Promise<string>((resolve) =>
      releases.push(() => {
        resolve(reply);
        return held;
      }),
    );
    return held;
  }
  const bloc = new SearchBloc({ search }, restartable());
  let stepCount = 0;
  for (const move of order) {
    if (move === 'step') steps[stepCount++]!(bloc);
    else await releases[move]!();
  }
  verify(bloc);
  bloc.close();
}

async function runWithControl(order: Order): Promise<void> {
  const control = createControl();
  const bloc = scenario.build(control);
  let stepCount = 0;
  for (const move of order) {
    if (move === 'step') steps[stepCount++]!(bloc);
    else await control.calls[move]!.release();
  }
  verify(bloc);
  bloc.close();
}

export function timed(work: () => Promise<void>): () => Promise<number> {
  return async () => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
}

export async function timeThousandOrders(): Promise<Figures> {
  const orders = await recordOrders(limit, (record) =>
    exploreBloc({
      ...scenario,
      build: (control) => new SearchBloc(record(control), restartable()),
    }),
  );
  return interleavedMedians(
    {
      exploreBloc: timed(async () => assert.equal((await exploreBloc(scenario)).orders, limit)),
      'Deferred promises': timed(async () => {
        for (const order of orders) await runByHand(order);
      }),
      createControl: timed(async () => {
        for (const order of orders) await runWithControl(order);
      }),
      'fast-check': timed(async () => {
        const run = await checkWithScheduler(scenario, {
          seed: 1,
          numRuns: limit,
          style: 'schedule',
        });
        assert.equal(run.failed, false);
      }),
    },
    7,
  );
}
