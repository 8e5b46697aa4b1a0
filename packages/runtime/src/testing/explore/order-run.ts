import type { HeldCall, Reply } from '../control/call.js';
import { isThenable } from '../control/hold-result.js';
import { flushFromMicrotask, flushPromises } from '../real-time.js';
import { createMove, type Chooser, type Move } from './move.js';
import { OrderControl } from './order-control.js';
import { awaitsFirstReply, OrderWaits } from './order-waits.js';
import { OrderRendering } from './order-rendering.js';
import type { Scenario, Subject } from './scenario.js';
import { describeOrigin } from './sentences.js';
import { Trace, type TraceEntry } from './trace.js';
import { VirtualClock, type Timer } from './virtual-clock.js';

const maxMoves = 1000;
/** Without this, a bloc that retries until it succeeds would have endless orders. */
const maxFailures = 10;
/** A year, which outlasts any cache or session. */
const longPause = 366 * 24 * 60 * 60 * 1000;

/** Builds one subject and takes it through one order, a move at a time. */
export class OrderRun {
  readonly #scenario: Scenario;
  readonly #trace: Trace;
  readonly #clock: VirtualClock;
  readonly #control: OrderControl;
  readonly #waits: OrderWaits;
  readonly #subject: Subject;
  readonly #rendering: OrderRendering | undefined;
  /** The steps that returned a promise which has not settled. */
  readonly #runningSteps = new Set<number>();
  #timeLimit: number;
  #initialCallCount = 0;
  #stepsDone = 0;

  constructor(scenario: Scenario) {
    this.#scenario = scenario;
    this.#timeLimit = scenario.options.timeLimit ?? Infinity;
    const { noun } = scenario.explorer;
    this.#trace = new Trace(noun, scenario.options.errors);
    this.#clock = new VirtualClock(scenario.startTime, noun === 'screen');
    this.#control = new OrderControl(scenario, this.#trace, this.#clock);
    this.#waits = new OrderWaits(scenario, this.#trace, this.#clock, this.#control.calls);
    this.#subject = scenario.explorer.createSubject({
      trace: this.#trace,
      clock: this.#clock,
      checkAlways: (assert) => {
        const { reads } = this.#clock;
        this.#control.runAs('assertion', () => this.#trace.check('always', assert));
        this.#clock.reads = reads;
      },
    });
    const { renderer } = this.#subject;
    this.#rendering =
      renderer && new OrderRendering(renderer, this.#trace, this.#clock, this.#waits);
  }

  /** @param choose Also called with no moves, when the order is complete. */
  async run(choose: Chooser): Promise<Trace> {
    const trace = this.#trace;
    let isComplete = false;
    let rejections: unknown[];
    this.#clock.install();
    try {
      isComplete = await this.#makeMoves(choose);
      this.#noteUsefulPauses();
      this.#control.end();
      if (trace.checks.length > 0) await this.#waits.finishChecks();
      if (isComplete && !trace.failure)
        trace.check('verify', () => this.#subject.verify(this.#control.record));
      if (trace.checks.length > 0) await this.#waits.finishChecks();
    } finally {
      await this.#close(isComplete);
      rejections = await this.#scenario.rejections.take();
    }
    // In an order that was cut short, a handler might still have come.
    if (isComplete) for (const reason of rejections) trace.addRejection(reason);
    return trace;
  }

  /** Returns whether the order ran to its end. */
  async #makeMoves(choose: Chooser): Promise<boolean> {
    const trace = this.#trace;
    const { calls } = this.#control;
    const rendering = this.#rendering;
    const build = (): void => this.#subject.build(this.#control.wrap);
    if (rendering) await rendering.settle(build);
    else build();
    for (let move: Move | undefined; ;) {
      const { effects } = trace.lastEntry;
      const earlyCount = effects.length;
      const wasRepositoryBusy = (!move || move.kind === 'step') && calls.some(awaitsFirstReply);
      const { changeCount } = trace;
      await flushFromMicrotask();
      // No reply came in this move, so what resumed after an `await` was waiting for something else.
      const hasResumed = wasRepositoryBusy
        ? trace.changeCount > changeCount
        : effects.length > earlyCount;
      if (
        hasResumed &&
        (!move || move.kind === 'step') &&
        !effects.some(({ kind }) => kind === 'cancel')
      ) {
        this.#addUncontrolled(move ? `in step ${move.index + 1}` : 'as it was built');
      }
      if (calls.some(awaitsFirstReply)) await this.#waits.prepareReplies();
      if (!move) this.#initialCallCount = calls.length;
      this.#subject.renderer?.onSettled();

      let moves = this.#possibleMoves(move);
      if (moves.length === 0 && !trace.failure && this.#busyWith().length > 0)
        moves = await this.#waitForSubject();
      if (trace.failure) return false;
      move = choose(moves);
      if (moves.length === 0) this.#checkNothingIsLeft();
      if (!move) return moves.length === 0;
      // Most moves are synchronous, and each `await` here is a good part of a move's cost.
      const making = rendering ? this.#makeOnScreen(move, rendering) : this.#make(move);
      if (making) await making;
    }
  }

  #possibleMoves(last?: Move): Move[] {
    const { options, pauses } = this.#scenario;
    const { calls, failedCalls } = this.#control;
    const step = this.#stepsDone;
    const hasStep = step < options.steps.length && this.#canRunStep(step);
    const moves = hasStep ? [createMove('step', step)] : [];
    // A pause is the time just before a step.
    if (last?.kind === 'pause' || last?.kind === 'long pause') return moves;
    for (let index = 0; index < calls.length; index++) {
      const call = calls[index];
      if (!call?.hasReply) continue;
      const isInitial = index < this.#initialCallCount;
      moves.push(createMove('reply', index, call, isInitial));
      if (!options.failWith) continue;
      if (failedCalls.length >= maxFailures) this.#scenario.isTruncated = true;
      else moves.push(createMove('fail', index, call, isInitial));
    }
    const timer = this.#nextTimer();
    if (timer && timer.due <= this.#timeLimit) {
      moves.push(createMove('timer', 0));
      if (hasStep && pauses.has('pause') && timer.due - this.#clock.elapsed > 1)
        moves.push(createMove('pause', 0));
    } else if (
      !timer &&
      hasStep &&
      pauses.has('long pause') &&
      (step > 0 || this.#clock.reads > 0)
    ) {
      moves.push(createMove('long pause', 0));
    }
    return moves;
  }

  #canRunStep(index: number): boolean {
    if (!this.#subject.canRunStep) return true;
    if (this.#trace.failure) return false;
    return this.#control.runAs('assertion', () => this.#subject.canRunStep?.(index) === true);
  }

  async #makeOnScreen(move: Move, rendering: OrderRendering): Promise<void> {
    if (move.kind !== 'step') return rendering.settle(() => this.#make(move));
    this.#begin(move);
    return rendering.runStep(move.index, () => this.#startStep());
  }

  #begin(move: Move): TraceEntry {
    if (this.#trace.entries.length > maxMoves) {
      throw new Error(
        `${this.#trace.subjectName} was still busy after ${maxMoves} steps, replies and timers. ` +
          'If it polls or ticks, pass timeLimit. If it calls the repository in a loop, end the loop.',
      );
    }
    return this.#trace.begin(move);
  }

  #make(move: Move): Promise<void> | undefined {
    const entry = this.#begin(move);
    const { kind, call } = move;
    if (call && kind === 'fail') return this.#fail(call, entry);
    if (call) entry.reply = this.#control.deliver(call);
    else if (kind === 'step') this.#runStep();
    else if (kind === 'long pause') {
      this.#clock.elapsed += longPause;
      this.#timeLimit += longPause;
    } else {
      // A pause ends at the last moment of the wait, which is the furthest from no pause at all.
      const time = (this.#nextTimer() as Timer).due - (kind === 'pause' ? 1 : 0);
      entry.milliseconds = time - this.#clock.elapsed;
      return this.#waits.passTimeUntil(time);
    }
    return undefined;
  }

  #startStep(): unknown {
    const index = this.#stepsDone++;
    this.#scenario.stepsReached = Math.max(this.#scenario.stepsReached, this.#stepsDone);
    return this.#subject.runStep(index);
  }

  #runStep(): void {
    const index = this.#stepsDone;
    try {
      const result = this.#startStep();
      // A Cubit's method waits for a held reply, so awaiting it would never end.
      if (!isThenable(result)) return;
      this.#runningSteps.add(index);
      void Promise.resolve(result)
        .catch((error) => this.#trace.addError(error))
        .then(() => this.#runningSteps.delete(index));
    } catch (error) {
      this.#trace.addError(error);
    }
  }

  async #fail(call: HeldCall, entry: TraceEntry): Promise<void> {
    const request = this.#control.requestOf(call);
    let reply: Reply | undefined;
    this.#control.failedCalls.push(call);
    try {
      reply = { kind: 'value', value: await this.#scenario.options.failWith?.(request ?? call) };
    } catch (error) {
      reply = { kind: 'error', error };
    }
    // What `failWith` returns stands for a whole response. Its body can only fail by rejecting.
    if (request && reply.kind === 'value') {
      this.#control.failedCalls.pop();
      reply = undefined;
    }
    entry.reply = this.#control.deliver(call, reply);
  }

  #nextTimer(): Timer | undefined {
    return this.#clock.next(() => true);
  }

  /** A pause changes nothing unless the time is read, or two timers run against each other. */
  #noteUsefulPauses(): void {
    const { reads, hasOverlap } = this.#clock;
    if (reads > 0) this.#scenario.usefulPauses.add('long pause');
    if (hasOverlap || (reads > 0 && this.#trace.moves.some(({ kind }) => kind === 'timer'))) {
      this.#scenario.usefulPauses.add('pause');
    }
  }

  #addUncontrolled(where: string): void {
    this.#scenario.escapes.add('uncontrolled', `${this.#trace.subjectName}, ${where},`);
  }

  #busyWith(): string[] {
    return this.#silentCall() ? [] : this.#subject.busyWith();
  }

  /** A promise that is still open. With no move left, it will never settle. */
  #silentCall(): HeldCall | undefined {
    return this.#control.calls.find((call) => call.kind === 'promise' && call.status === 'open');
  }

  /** The subject may be awaiting something that is not controlled. Returns the moves after that. */
  async #waitForSubject(): Promise<Move[]> {
    const { calls } = this.#control;
    for (let busy; (busy = this.#busyWith()).length > 0;) {
      const callCount = calls.length;
      const hasMovedOn = (): boolean => this.#busyWith().length === 0 || calls.length > callCount;
      const wasUseful = await this.#waits.inRealTime(String(busy), hasMovedOn);
      if (wasUseful || !this.#mayBeWaitingByDesign()) this.#addUncontrolled(`in ${busy[0]}`);
      await flushPromises();
      await this.#waits.prepareReplies();
      if (this.#rendering) await this.#rendering.catchUp();
      if (wasUseful) this.#subject.renderer?.onSettled();
      if (!wasUseful || this.#possibleMoves().length > 0) break;
    }
    return this.#possibleMoves();
  }

  /** Whether a timer past `timeLimit`, or a call with nothing more to say, explains unfinished work. */
  #mayBeWaitingByDesign(): boolean {
    return (
      this.#nextTimer() !== undefined || this.#control.calls.some(({ canDeliver }) => canDeliver)
    );
  }

  #checkNothingIsLeft(): void {
    const silent = this.#silentCall();
    if (silent) {
      throw new Error(
        `The repository never replied to ${describeOrigin(silent.origin)}. ` +
          `${this.#scenario.explorer.name} holds real replies, so give control a repository that answers, from memory.`,
      );
    }
    if (this.#waits.hasResumedLate && !this.#control.isUsed) this.#addUncontrolled('after a timer');
    for (const step of this.#runningSteps) {
      if (!this.#mayBeWaitingByDesign()) this.#addUncontrolled(`in step ${step + 1}`);
    }
  }

  async #close(isComplete: boolean): Promise<void> {
    try {
      this.#control.end();
      const closing = this.#subject.close(isComplete);
      if (closing) await closing;
      await flushFromMicrotask();
    } finally {
      this.#clock.uninstall();
      this.#subject.disconnect();
    }
  }
}
