import type { RepositoryCall } from '../control/call.js';
import type { Control } from '../control/create-control.js';
import type { Escapes } from './escapes.js';
import type { Trace } from './trace.js';
import type { UnhandledRejections } from './unhandled-rejections.js';
import type { VirtualClock } from './virtual-clock.js';

/** The options that do not depend on what is explored. */
export interface SearchOptions {
  readonly steps: readonly unknown[];
  readonly failWith?: (call: RepositoryCall) => unknown;
  readonly errors?: readonly unknown[];
  readonly limit?: number;
  readonly seed?: number;
  readonly timeLimit?: number;
  readonly only?: string;
}

/** The calls of one order. */
export interface CallRecord {
  readonly calls: readonly RepositoryCall[];
  readonly failedCalls: readonly RepositoryCall[];
}

/** What an order gives to its subject. */
export interface OrderContext {
  readonly trace: Trace;
  readonly clock: VirtualClock;
  /** Runs an `always` assertion. What it calls is not held. */
  checkAlways(assert: () => unknown): void;
}

/** What a subject that draws a screen needs of an order. */
export interface Renderer {
  /** Runs `work`, and then renders all that follows from it. */
  act(work: () => unknown): Promise<void>;
  /** Renders what a step has set off. Steps run outside `act`, so that each event renders at once. */
  catchUp(): Promise<void>;
  isSuspended(): boolean;
  /** The screen has come to rest after a move. */
  onSettled(): void;
}

/** What is explored: a bloc or a screen. Each order has its own. */
export interface Subject {
  readonly renderer?: Renderer;
  build(control: Control): void;
  /** Without it, the next step is always possible. */
  canRunStep?(index: number): boolean;
  runStep(index: number): unknown;
  /** Names the work that is still running, such as handlers. */
  busyWith(): string[];
  /** Fails by throwing, or by returning `false`. It may be async. */
  verify(record: CallRecord): unknown;
  /** @param isComplete Whether the order ran to its end. */
  close(isComplete: boolean): void | Promise<void>;
  /** Stops listening, once what `close` set off has run. */
  disconnect(): void;
}

/** One of the two ways into the explorer. */
export interface Explorer {
  readonly name: 'exploreBloc' | 'exploreView';
  /** What messages call the subject. */
  readonly noun: 'bloc' | 'screen';
  /** The option that makes the subject. */
  readonly builder: 'build' | 'render';
  readonly defaultLimit: number;
  createSubject(order: OrderContext): Subject;
  /** Adds what shows only once all orders have run. */
  addEscapes?(escapes: Escapes): void;
}

export type PauseKind = 'pause' | 'long pause';

/** What all the orders of one exploration share. */
export interface Scenario {
  readonly options: SearchOptions;
  readonly explorer: Explorer;
  readonly startTime: number;
  /** Whether calls on earlier results are held too. */
  readonly isDeep: boolean;
  /** The kinds of pause that orders may have. */
  readonly pauses: Set<PauseKind>;
  /** The kinds of pause that could have changed an order so far. */
  readonly usefulPauses: Set<PauseKind>;
  /** The calls and handlers that a real wait did not finish. They are not waited for again. */
  readonly neverFinished: Set<string>;
  readonly escapes: Escapes;
  readonly rejections: UnhandledRejections;
  /** Whether an order was denied a failure because it had too many. */
  isTruncated: boolean;
  /** The most steps that an order has run. */
  stepsReached: number;
}
