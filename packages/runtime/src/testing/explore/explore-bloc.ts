import type { AnyBloc } from '../../core/bloc-types.js';
import { checkOptions, type ExploreOptions } from './options.js';
import { RaceError } from './race-error.js';
import { Search } from './search.js';
import { followExactly } from './strategies.js';

/** What {@link exploreBloc} did, when no order failed. */
export interface Exploration {
  /** How many different orders were run. */
  readonly orders: number;
  /** `true` if those are all that there are, and `false` if they are a sample. */
  readonly isExhaustive: boolean;
}

/** An exploration replaces the global timers, so only one can run at a time. */
let lastExploration: Promise<unknown> | undefined;

/**
 * Runs a bloc under every order of steps, replies, failures and timers, each with a fresh bloc. If
 * there are more orders than `limit`, it runs a seeded sample. `setTimeout`, `setInterval` and
 * `Date.now` are simulated meanwhile, so a debounce takes no real time.
 *
 * @returns A promise that rejects with a {@link RaceError}, which tells the shortest failing order.
 * @example
 * ```ts
 * class EchoCubit extends Cubit<string> {
 *   constructor(private readonly echo: (text: string) => Promise<string>) {
 *     super('');
 *   }
 *
 *   async say(text: string): Promise<void> {
 *     this.emit(await this.echo(text));
 *   }
 * }
 *
 * // Rejects, because the reply to "Os" can come last.
 * await exploreBloc({
 *   build: (control) => new EchoCubit(control(async (text: string) => text)),
 *   steps: [(cubit) => cubit.say('Os'), (cubit) => cubit.say('Oslo')],
 *   verify: (cubit) => cubit.state === 'Oslo',
 * });
 * ```
 */
export async function exploreBloc<Instance extends AnyBloc>(
  options: ExploreOptions<Instance>,
): Promise<Exploration> {
  checkOptions(options);
  const start = (): Promise<Exploration> =>
    options.only === undefined ? explore(options) : runOnly(options, options.only);
  const exploration = Promise.resolve(lastExploration).then(start);
  lastExploration = exploration.catch(() => {});
  return exploration;
}

async function explore<Instance extends AnyBloc>(
  options: ExploreOptions<Instance>,
): Promise<Exploration> {
  const search = new Search(options);
  const first = await search.findFailure();
  const { orders } = search;
  if (!first?.failure) return { orders, isExhaustive: search.isExhaustive };

  await search.confirm(first);
  const shortest = await search.shorten(first);
  if (shortest !== first) await search.confirm(shortest);
  const note = search.isExhaustive ? ', and in no shorter one' : ', the shortest in a sample';
  throw new RaceError(shortest, shortest.failure ?? first.failure, { orders, note });
}

async function runOnly<Instance extends AnyBloc>(
  options: ExploreOptions<Instance>,
  only: string,
): Promise<Exploration> {
  const names = only
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  const impossible = (reason: string): Error =>
    new Error(
      `The order in "only" cannot happen: ${reason} If the bloc has changed, remove "only" to explore again.`,
    );
  const order = await new Search(options).run(followExactly(names, impossible));
  if (order.failure) throw new RaceError(order, order.failure, { orders: 1, note: '' });
  return { orders: 1, isExhaustive: false };
}
