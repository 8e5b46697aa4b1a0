import { isThenable } from '../control/hold-result.js';
import { flushPromises, pause } from '../real-time.js';
import type { OrderWaits } from './order-waits.js';
import type { Renderer } from './scenario.js';
import type { Trace } from './trace.js';
import type { VirtualClock } from './virtual-clock.js';

const maxRounds = 20;
const maxTimersInStep = 5000;

/** Ends an exploration in which `lazy` had to load a module. The next one will not wait for it. */
export class ModuleLoaded extends Error {}

/** Brings a screen to rest after each move. A timer of 0 ms is part of the move that started it. */
export class OrderRendering {
  readonly #renderer: Renderer;
  readonly #trace: Trace;
  readonly #clock: VirtualClock;
  readonly #waits: OrderWaits;

  constructor(renderer: Renderer, trace: Trace, clock: VirtualClock, waits: OrderWaits) {
    this.#renderer = renderer;
    this.#trace = trace;
    this.#clock = clock;
    this.#waits = waits;
  }

  /** Runs `work`, and all that follows from it at once. */
  async settle(work: () => unknown): Promise<void> {
    await this.#renderer.act(work);
    await this.#finish();
  }

  /** The same for work that has been done already. */
  async catchUp(): Promise<void> {
    await this.#renderer.catchUp();
    await this.#finish();
  }

  /** Runs a step to its end. Time passes while it waits, but no reply is delivered. */
  async runStep(index: number, start: () => unknown): Promise<void> {
    const fail = (error: unknown): void => this.#trace.fail('step', error);
    let isDone = true;
    try {
      const result = start();
      if (isThenable(result)) {
        isDone = false;
        void Promise.resolve(result)
          .catch(fail)
          .then(() => (isDone = true));
        await flushPromises();
      }
    } catch (error) {
      fail(error);
    }
    for (let count = 0; !isDone; count++) {
      await this.#renderer.catchUp();
      await this.#waits.prepareReplies();
      await this.#waitForModule();
      if (isDone) break;
      const timer = count < maxTimersInStep && this.#clock.next(() => true);
      if (timer) await this.#waits.fireOne(timer);
      else if (!(await this.#waits.forStep(index, () => isDone))) {
        throw new Error(
          `Step ${index + 1} never finished. No reply is delivered while a step runs, so it cannot ` +
            'wait for one. Move what follows the wait into a step of its own, with "when".',
        );
      }
    }
    await this.catchUp();
  }

  async #finish(): Promise<void> {
    for (let round = 0; round < maxRounds; round++) {
      await this.#waits.prepareReplies();
      if (!this.#clock.next(this.#waits.isImmediate)) break;
      await this.#renderer.act(() => this.#waits.fireImmediateTimers());
    }
    await this.#waitForModule();
  }

  async #waitForModule(): Promise<void> {
    const renderer = this.#renderer;
    if (!renderer.isSuspended()) return;
    const isDone = (): boolean => !renderer.isSuspended();
    if (await this.#waits.forModule(isDone, () => renderer.act(pause))) throw new ModuleLoaded();
  }
}
