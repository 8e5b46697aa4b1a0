import type { Chooser } from './move.js';
import { OrderRun } from './order-run.js';
import type { Scenario } from './scenario.js';
import { notDeterministic, OrderTree, type Strategy } from './order-tree.js';
import { describeFailure } from './sentences.js';
import { createStrategies, followExactly, followLoosely } from './strategies.js';
import type { Trace } from './trace.js';

/** What the search needs to know of an order that has been run. */
type Order = Pick<Trace, 'moves' | 'entries' | 'failure' | 'subjectName' | 'noun' | 'only'>;

const namesOf = ({ moves }: Order): string[] => moves.map(({ name }) => name);
const countFailures = ({ moves }: Order): number =>
  moves.filter(({ kind }) => kind === 'fail').length;

/** Fewer moves are simpler, and among equally many, fewer failures. */
function isSimplerFailure(order: Order, best: Order): boolean {
  const difference =
    order.entries.length - best.entries.length || countFailures(order) - countFailures(best);
  return order.failure !== undefined && difference < 0;
}

/** Runs the orders of one scenario: to find one that fails, and then to find the shortest. */
export class Search {
  /** How many orders `findFailure` has run. */
  orders = 0;
  readonly #scenario: Scenario;
  readonly #limit: number;
  #tree = new OrderTree();
  #nextStrategy: () => Strategy;
  #firstPass: Order | undefined;

  constructor(scenario: Scenario) {
    this.#scenario = scenario;
    this.#limit = scenario.options.limit ?? scenario.explorer.defaultLimit;
    this.#nextStrategy = this.#createStrategies();
  }

  /** Whether no order is left that could change the answer. */
  get isExhaustive(): boolean {
    return this.#tree.isComplete && !this.#scenario.isTruncated;
  }

  run(choose: Chooser): Promise<Order> {
    return new OrderRun(this.#scenario).run(choose);
  }

  async findFailure(): Promise<Order | undefined> {
    while (!this.#tree.isComplete && this.orders < this.#limit) {
      this.orders++;
      const order = await this.#runNewOrder();
      if (order.failure) return order;
      this.#firstPass ??= order;
      this.#addUsefulPauses();
    }
    return undefined;
  }

  async shorten(failing: Order): Promise<Order> {
    let best = await this.#simplify(failing);
    for (let count = 0; !this.#tree.isComplete && count < this.#limit; count++) {
      const length = best.moves.length;
      const order = await this.#runNewOrder(countFailures(best) > 0 ? length : length - 1);
      if (isSimplerFailure(order, best)) best = order;
    }
    return best;
  }

  /** Runs a failing order again, and one that passed, to be sure that the order is the cause. */
  async confirm(failing: Order): Promise<void> {
    for (const order of [failing, this.#firstPass]) {
      if (!order) continue;
      const names = namesOf(order);
      const subject = `the order "${names.join(', ')}"`;
      const again = await this.run(
        followExactly(names, (reason) =>
          notDeterministic(`in a second run of ${subject}, ${reason}`),
        ),
      );
      const failure = order.failure ?? again.failure;
      if (!failure || (order.failure && again.failure)) continue;
      throw notDeterministic(
        `${subject} passed in one run and failed in another. ${describeFailure(failure)}`,
        failure.error,
      );
    }
  }

  #createStrategies(): () => Strategy {
    const { seed = 1, failWith } = this.#scenario.options;
    return createStrategies(seed, failWith !== undefined);
  }

  /** Once an order shows that a kind of pause can matter, the search starts again with it. */
  #addUsefulPauses(): void {
    const { pauses, usefulPauses } = this.#scenario;
    if (usefulPauses.size === pauses.size) return;
    for (const kind of usefulPauses) pauses.add(kind);
    this.#tree = new OrderTree();
    this.#nextStrategy = this.#createStrategies();
    this.orders = 0;
  }

  async #runNewOrder(maxLength?: number): Promise<Order> {
    const { choose, end } = this.#tree.begin(this.#nextStrategy(), maxLength);
    const order = await this.run(choose);
    end();
    return order;
  }

  /** Drops moves and failures one at a time. In a large scenario, this does what a sample cannot. */
  async #simplify(failing: Order): Promise<Order> {
    let best = failing;
    for (let index = best.moves.length - 1; index >= 0; index--) {
      const names = namesOf(best);
      const name = names[index];
      if (name === undefined) continue;
      const replacements = name.startsWith('fail') ? [[], [name.replace('fail', 'reply')]] : [[]];
      for (const replacement of replacements) {
        const order = await this.run(
          followLoosely([...names.slice(0, index), ...replacement, ...names.slice(index + 1)]),
        );
        if (isSimplerFailure(order, best)) best = order;
      }
    }
    return best;
  }
}
