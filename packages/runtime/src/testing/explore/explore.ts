import { nextTask } from '../real-time.js';
import { Escapes } from './escapes.js';
import { deepMarker } from './move.js';
import { RaceError } from './race-error.js';
import type { Explorer, PauseKind, Scenario, SearchOptions } from './scenario.js';
import { Search } from './search.js';
import { followExactly } from './strategies.js';
import { UnhandledRejections } from './unhandled-rejections.js';

/** What {@link exploreBloc} did, when no order failed. */
export interface Exploration {
  /** How many different orders were run. */
  readonly orders: number;
  /**
   * `true` if every reply was held, and every order and kind of pause was tried. `false` if the
   * orders are a sample, or if something was not held, which a warning then names.
   */
  readonly isExhaustive: boolean;
}

/** An exploration replaces the global timers, so only one can run at a time. */
let lastExploration: Promise<unknown> | undefined;

/** Runs the orders of a scenario, each on a new subject. */
export function explore(options: SearchOptions, explorer: Explorer): Promise<Exploration> {
  const exploration = Promise.resolve(lastExploration).then(() => start(options, explorer));
  lastExploration = exploration.catch(() => {});
  return exploration;
}

async function start(options: SearchOptions, explorer: Explorer): Promise<Exploration> {
  const only = options.only
    ?.split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  // Rejections from before now belong to the test runner.
  await nextTask();
  const scenario: Scenario = {
    options,
    explorer,
    startTime: Date.now(),
    isDeep: !only || only[0] === deepMarker,
    pauses: new Set<PauseKind>(only ? ['pause', 'long pause'] : []),
    usefulPauses: new Set(),
    neverFinished: new Set(),
    escapes: new Escapes(explorer),
    rejections: new UnhandledRejections(),
    isTruncated: false,
    stepsReached: 0,
  };
  try {
    return await (only ? runOnly(scenario, only.slice(scenario.isDeep ? 1 : 0)) : runAll(scenario));
  } finally {
    scenario.rejections.stop();
  }
}

async function runAll(scenario: Scenario): Promise<Exploration> {
  const search = new Search(scenario);
  const first = await search.findFailure();
  const { orders } = search;
  if (!first?.failure) {
    checkAllStepsRan(scenario, orders);
    scenario.explorer.addEscapes?.(scenario.escapes);
    const { warning } = scenario.escapes;
    if (warning) console.warn(warning);
    return { orders, isExhaustive: search.isExhaustive && !warning };
  }

  await search.confirm(first);
  const shortest = await search.shorten(first);
  if (shortest !== first) await search.confirm(shortest);
  const note = search.isExhaustive ? ', and in no shorter one' : ', the shortest in a sample';
  throw new RaceError(shortest, shortest.failure ?? first.failure, { orders, note });
}

function checkAllStepsRan({ options, stepsReached }: Scenario, orders: number): void {
  if (stepsReached === options.steps.length) return;
  throw new Error(
    `Step ${stepsReached + 1} never ran: its "when" was false in every order, of ${orders} tried. ` +
      'Check what it looks for, and that the steps before it lead there.',
  );
}

async function runOnly(scenario: Scenario, names: readonly string[]): Promise<Exploration> {
  const impossible = (reason: string): Error =>
    new Error(
      `The order in "only" cannot happen: ${reason} If the ${scenario.explorer.noun} has changed, remove "only" to explore again.`,
    );
  const order = await new Search(scenario).run(followExactly(names, impossible));
  if (order.failure) throw new RaceError(order, order.failure, { orders: 1, note: '' });
  return { orders: 1, isExhaustive: false };
}
