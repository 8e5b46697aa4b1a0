import type { HeldCall } from '../control/call.js';
import { flushPromises, nextTask, waitUntil } from '../real-time.js';
import type { Scenario } from './scenario.js';
import type { Trace } from './trace.js';
import type { Timer, VirtualClock } from './virtual-clock.js';

const maxTimersAtOnce = 100;
/** Real milliseconds to wait for work that no timer or reply can finish, such as real I/O. */
const patience = { usual: 1000, besideTimer: 250, brief: 20, module: 3000 };

export function awaitsFirstReply(call: HeldCall | undefined): boolean {
  return Boolean(call?.canDeliver && !call.hasReply && call.replies.length === 0);
}

/** The waits of one order, on the simulated clock and on the real one. */
export class OrderWaits {
  /** Whether the subject changed in a promise callback after a timer. */
  hasResumedLate = false;
  readonly #scenario: Scenario;
  readonly #trace: Trace;
  readonly #clock: VirtualClock;
  readonly #calls: readonly HeldCall[];

  constructor(scenario: Scenario, trace: Trace, clock: VirtualClock, calls: readonly HeldCall[]) {
    this.#scenario = scenario;
    this.#trace = trace;
    this.#clock = clock;
    this.#calls = calls;
  }

  /** Moves the clock to a timer that a step may be waiting for, and fires only that one. */
  async fireOne(timer: Timer): Promise<void> {
    const { hasResumedLate } = this;
    let isFired = false;
    this.#clock.elapsed = Math.max(this.#clock.elapsed, timer.due);
    await this.#fireAll((each) => each === timer && !isFired && (isFired = true));
    // It is the step that goes on after this timer.
    this.hasResumedLate = hasResumedLate;
  }

  /** Moves the clock to `time`, and fires all the timers that are due then. */
  async passTimeUntil(time: number): Promise<void> {
    const unready = this.#calls.filter(
      (call) =>
        call.kind === 'promise' &&
        call.status === 'open' &&
        awaitsFirstReply(call) &&
        this.#laterReplies(call).length === 0,
    );
    this.#clock.elapsed = time;
    await this.#fireAll(({ due }) => due <= time);
    for (const call of unready) {
      if (call.status === 'cancelled' || !call.hasReply)
        this.#scenario.escapes.add('slow', call.method);
    }
  }

  /** Fires the timers of 0 ms, but for a fake repository's. */
  fireImmediateTimers(): Promise<void> {
    return this.#fireAll(this.isImmediate);
  }

  readonly isImmediate = ({ due, owner }: Timer): boolean =>
    due <= this.#clock.elapsed && owner === undefined;

  /** Lets the repository get its replies ready. */
  async prepareReplies(): Promise<void> {
    if (!this.#calls.some(awaitsFirstReply)) return;
    // A fake repository's own delay is skipped, because the order decides when its reply arrives.
    await this.#fireAll(({ owner = -1 }) => awaitsFirstReply(this.#calls[owner]), true);
    for (const call of this.#calls) {
      const isReady = (): boolean => call.status !== 'open' || !awaitsFirstReply(call);
      if (!isReady())
        await this.inRealTime(`call ${call.method}`, isReady, this.#patienceFor(call));
    }
  }

  /** Returns whether `isDone` came true. It waits in vain only once for each `subject`. */
  async inRealTime(
    subject: string,
    isDone: () => boolean,
    timeout: number = patience.usual,
    wait?: () => Promise<void>,
  ): Promise<boolean> {
    if (this.#scenario.neverFinished.has(subject)) return false;
    // Other code runs meanwhile, and must get real timers.
    this.#clock.uninstall();
    await nextTask();
    if (!isDone()) await waitUntil(isDone, timeout, wait);
    this.#clock.install();
    if (!isDone()) this.#scenario.neverFinished.add(subject);
    return isDone();
  }

  /** Returns whether a step that no timer can finish ends by itself. */
  forStep(index: number, isDone: () => boolean): Promise<boolean> {
    const name = `Step ${index + 1}`;
    this.#scenario.escapes.add('realTime', name);
    return this.inRealTime(name, isDone);
  }

  /** Returns whether a suspended screen went on by itself, as it does when a module has loaded. */
  forModule(isDone: () => boolean, wait: () => Promise<void>): Promise<boolean> {
    const mayWaitForMove =
      this.#calls.some(({ hasReply }) => hasReply) || this.#clock.next(() => true) !== undefined;
    const steps = this.#trace.moves.filter(({ kind }) => kind === 'step').length;
    const timeout = mayWaitForMove ? patience.besideTimer : patience.module;
    return this.inRealTime(`${timeout} ms for a module after step ${steps}`, isDone, timeout, wait);
  }

  /** Awaits the async assertions, which may read a repository that sleeps. */
  async finishChecks(): Promise<void> {
    let isDone = false;
    const checking = Promise.all(this.#trace.checks.splice(0)).then(() => (isDone = true));
    await flushPromises();
    await this.#fireAll(() => !isDone);
    if (isDone) return;
    this.#clock.uninstall();
    await checking;
    this.#clock.install();
  }

  /** The later calls whose reply is held. The repository may be waiting for one of them itself. */
  #laterReplies(call: HeldCall): HeldCall[] {
    return this.#calls.slice(this.#calls.indexOf(call) + 1).filter(({ hasReply }) => hasReply);
  }

  #patienceFor(call: HeldCall): number {
    const mayStaySilent =
      call.kind === 'observable' || this.#laterReplies(call).some(({ origin }) => origin.isDeep);
    if (mayStaySilent) return patience.brief;
    return this.#clock.next(() => true) ? patience.besideTimer : patience.usual;
  }

  /** @param keepsOwner Whether the timers that these start belong to the same call. */
  async #fireAll(accepts: (timer: Timer) => boolean, keepsOwner = false): Promise<void> {
    for (
      let count = 0, timer;
      count < maxTimersAtOnce && (timer = this.#clock.next(accepts));
      count++
    ) {
      if (keepsOwner) this.#clock.owner = timer.owner;
      try {
        this.#clock.fire(timer);
      } catch (error) {
        // RxJS throws from a timer when a stream's error has no handler.
        this.#trace.addError(error);
      }
      const { changeCount } = this.#trace;
      await flushPromises();
      this.hasResumedLate ||= this.#trace.changeCount > changeCount;
      this.#clock.owner = undefined;
    }
  }
}
