import type { ActionOf, AnyBloc } from '../../core/bloc-types.js';
import type { HeldCall, Reply } from '../control/call.js';
import { wrapContract, type ContractListener } from '../control/wrap-contract.js';
import { flushFromMicrotask, flushPromises, waitUntil } from '../real-time.js';
import { busyEventTypes } from '../running-handlers.js';
import { createMove, type Chooser, type Move } from './move.js';
import type { ExploreOptions } from './options.js';
import { describeCall } from './sentences.js';
import { isThenable, Trace, type TraceEntry } from './trace.js';
import { VirtualClock, type Timer } from './virtual-clock.js';

const maxMoves = 1000;
/** Without this, a bloc that retries until it succeeds would have endless orders. */
const maxFailures = 10;
const maxTimersAtOnce = 100;
/** Real milliseconds to wait for work that no timer or reply can finish, such as real I/O. */
const patience = { promise: 1000, observable: 20, handler: 1000 };

/** What all the orders of one exploration share. */
export interface Scenario<Instance extends AnyBloc> {
  readonly options: ExploreOptions<Instance>;
  readonly startTime: number;
  /** The calls and handlers that a real wait did not finish. They are not waited for again. */
  readonly neverFinished: Set<string>;
  /** Whether an order was denied a failure because of `maxFailures`. */
  isTruncated: boolean;
}

function awaitsFirstReply(call: HeldCall | undefined): boolean {
  return Boolean(call?.canDeliver && !call.hasReply && call.replies.length === 0);
}

/** Builds one bloc and takes it through one order, a move at a time. */
export class OrderRun<Instance extends AnyBloc> {
  readonly #scenario: Scenario<Instance>;
  readonly #options: ExploreOptions<Instance>;
  readonly #trace: Trace<Instance>;
  readonly #clock: VirtualClock;
  readonly #calls: HeldCall[] = [];
  readonly #failedCalls: HeldCall[] = [];
  #initialCallCount = 0;
  #stepsDone = 0;
  /** From `verify` on, replies are no longer held, so an assertion may read the repository. */
  #isOver = false;

  constructor(scenario: Scenario<Instance>) {
    this.#scenario = scenario;
    this.#options = scenario.options;
    this.#trace = new Trace(scenario.options);
    this.#clock = new VirtualClock(scenario.startTime);
  }

  /** @param choose Also called with no moves, when the order is complete. */
  async run(choose: Chooser): Promise<Trace<Instance>> {
    const trace = this.#trace;
    const stopObserving = trace.observe();
    this.#clock.install();
    let bloc: Instance | undefined;
    try {
      bloc = this.#build();
      await flushFromMicrotask();
      if (this.#calls.some(awaitsFirstReply)) await this.#prepareReplies();
      this.#initialCallCount = this.#calls.length;
      while (!trace.failure) {
        let moves = this.#possibleMoves();
        if (moves.length === 0 && this.#busyHandlers().length > 0)
          moves = await this.#waitForHandlers();
        const move = trace.failure ? undefined : choose(moves);
        if (moves.length === 0 && !trace.failure) await this.#verify(bloc);
        if (!move) break;
        // Most moves are synchronous, and each `await` here is a good part of a move's cost.
        const making = this.#make(move, bloc);
        if (making) await making;
        await flushFromMicrotask();
        if (this.#calls.some(awaitsFirstReply)) await this.#prepareReplies();
      }
    } finally {
      this.#isOver = true;
      try {
        bloc?.close();
        await flushFromMicrotask();
      } finally {
        this.#clock.uninstall();
        stopObserving();
      }
    }
    return trace;
  }

  #build(): Instance {
    const listener: ContractListener = {
      onCall: (call) => {
        if (this.#isOver) return;
        this.#calls.push(call);
        this.#trace.add({ kind: 'call', call });
      },
      onReply: (call) => {
        if (this.#isOver) call.deliver();
      },
      onChange: (call) => {
        const isNewlyCancelled =
          call.status === 'cancelled' && (call.kind === 'observable' || call.canDeliver);
        if (isNewlyCancelled && !this.#isOver) this.#trace.add({ kind: 'cancel', call });
      },
      aroundRepository: (work, call) => {
        const outer = this.#clock.owner;
        // A method's call is listed only after the method has returned a promise.
        this.#clock.owner = call ? this.#calls.lastIndexOf(call) : this.#calls.length;
        try {
          return work();
        } finally {
          this.#clock.owner = outer;
        }
      },
    };
    const bloc = this.#options.build((contract) => wrapContract(contract, listener));
    if (!this.#trace.blocs.includes(bloc)) {
      throw new TypeError(
        'exploreBloc needs build to make a new bloc each time, and to return it without await.',
      );
    }
    this.#trace.follow(bloc);
    return bloc;
  }

  #possibleMoves(): Move[] {
    const moves: Move[] = [];
    const step = this.#stepsDone;
    if (step < this.#options.steps.length) moves.push(createMove('step', step));
    for (let index = 0; index < this.#calls.length; index++) {
      const call = this.#calls[index];
      if (!call?.hasReply) continue;
      const isInitial = index < this.#initialCallCount;
      moves.push(createMove('reply', index, call, isInitial));
      if (!this.#options.failWith) continue;
      if (this.#failedCalls.length >= maxFailures) this.#scenario.isTruncated = true;
      else moves.push(createMove('fail', index, call, isInitial));
    }
    if (this.#nextTimer()) moves.push(createMove('timer', 0));
    return moves;
  }

  #make(move: Move, bloc: Instance): Promise<void> | undefined {
    if (this.#trace.entries.length > maxMoves) {
      throw new Error(
        `${this.#trace.blocName} was still busy after ${maxMoves} steps, replies and timers. ` +
          'If it polls or ticks, pass timeLimit. If it calls the repository in a loop, end the loop.',
      );
    }
    const entry = this.#trace.begin(move);
    const { call } = move;
    if (move.kind === 'timer') return this.#passTime(entry);
    if (!call) this.#runStep(bloc);
    else if (move.kind === 'fail') return this.#fail(call, entry);
    else this.#deliver(call, entry);
    return undefined;
  }

  #runStep(bloc: Instance): void {
    try {
      const result = this.#options.steps[this.#stepsDone++]?.(bloc);
      // A Cubit's method waits for a held reply, so awaiting it would never end.
      if (isThenable(result)) result.then(undefined, (error) => this.#trace.addError(error));
    } catch (error) {
      this.#trace.addError(error);
    }
  }

  async #fail(call: HeldCall, entry: TraceEntry): Promise<void> {
    this.#failedCalls.push(call);
    let reply: Reply;
    try {
      reply = { kind: 'value', value: await this.#options.failWith?.(call) };
    } catch (error) {
      reply = { kind: 'error', error };
    }
    this.#deliver(call, entry, reply);
  }

  #deliver(call: HeldCall, entry: TraceEntry, replacement?: Reply): void {
    const count = call.replies.length;
    call.deliver(replacement);
    entry.reply = call.replies[count];
  }

  #nextTimer(limit = this.#options.timeLimit ?? Infinity): Timer | undefined {
    return this.#clock.next(({ due }) => due <= limit);
  }

  /** Moves the clock to the next timer, and fires all that are due then. */
  async #passTime(entry: TraceEntry): Promise<void> {
    const due = this.#nextTimer()?.due ?? 0;
    entry.milliseconds = due - this.#clock.elapsed;
    this.#clock.elapsed = due;
    for (let count = 0, timer; count < maxTimersAtOnce && (timer = this.#nextTimer(due)); count++) {
      await this.#fire(timer);
    }
  }

  async #fire(timer: Timer): Promise<void> {
    try {
      this.#clock.fire(timer);
    } catch (error) {
      // RxJS throws from a timer when a stream's error has no handler.
      this.#trace.addError(error);
    }
    await flushPromises();
  }

  /** Lets the repository get its replies ready. */
  async #prepareReplies(): Promise<void> {
    // A fake repository's own delay is skipped, because the order decides when its reply arrives.
    const isDelay = ({ owner = -1 }: Timer): boolean => awaitsFirstReply(this.#calls[owner]);
    for (
      let count = 0, timer;
      count < maxTimersAtOnce && (timer = this.#clock.next(isDelay));
      count++
    ) {
      this.#clock.owner = timer.owner;
      await this.#fire(timer);
      this.#clock.owner = undefined;
    }

    if (this.#nextTimer()) return;
    for (const call of this.#calls) {
      const isReady = (): boolean => call.status !== 'open' || !awaitsFirstReply(call);
      if (!isReady())
        await this.#waitInRealTime(`call ${call.method}`, isReady, patience[call.kind]);
    }
  }

  #busyHandlers(): string[] {
    return this.#silentCall() ? [] : this.#trace.blocs.flatMap(busyEventTypes);
  }

  /** A promise that is still open. With no move left, it will never settle. */
  #silentCall(): HeldCall | undefined {
    return this.#calls.find((call) => call.kind === 'promise' && call.status === 'open');
  }

  /** A handler may be awaiting something that is not controlled. Returns the moves after that. */
  async #waitForHandlers(): Promise<Move[]> {
    for (let wasUseful = true; wasUseful && this.#busyHandlers().length > 0;) {
      const callCount = this.#calls.length;
      const hasMovedOn = (): boolean =>
        this.#busyHandlers().length === 0 || this.#calls.length > callCount;
      wasUseful = await this.#waitInRealTime(
        `handlers ${this.#busyHandlers()}`,
        hasMovedOn,
        patience.handler,
      );
      await flushPromises();
      await this.#prepareReplies();
      if (this.#possibleMoves().length > 0) break;
    }
    return this.#possibleMoves();
  }

  async #waitInRealTime(subject: string, isDone: () => boolean, timeout: number): Promise<boolean> {
    if (this.#scenario.neverFinished.has(subject)) return false;
    // Other code runs meanwhile, and must get real timers.
    this.#clock.uninstall();
    await waitUntil(isDone, timeout);
    this.#clock.install();
    if (!isDone()) this.#scenario.neverFinished.add(subject);
    return isDone();
  }

  async #verify(bloc: Instance): Promise<void> {
    const silent = this.#silentCall();
    if (silent) {
      throw new Error(
        `The repository never replied to ${describeCall(silent)}. ` +
          'exploreBloc holds real replies, so give control a repository that answers, from memory.',
      );
    }
    this.#isOver = true;
    const { verify } = this.#options;
    const actions = this.#trace.actions as ActionOf<Instance>[];
    const record = { calls: this.#calls, failedCalls: this.#failedCalls, actions };
    const checking = verify && this.#trace.check('verify', () => verify(bloc, record));
    if (checking) await this.#finish(checking);
  }

  /** Awaits an assertion, which may read a repository that sleeps. */
  async #finish(checking: Promise<void>): Promise<void> {
    let isDone = false;
    void checking.then(() => (isDone = true));
    await flushPromises();
    for (
      let count = 0, timer;
      !isDone && count < maxTimersAtOnce && (timer = this.#nextTimer(Infinity));
      count++
    ) {
      await this.#fire(timer);
    }
    if (isDone) return;
    this.#clock.uninstall();
    await checking;
    this.#clock.install();
  }
}
