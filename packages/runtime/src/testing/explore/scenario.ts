import type { RepositoryCall } from '../control/call.js';
import type { Control } from '../control/create-control.js';
import type { Escapes } from './escapes.js';
import type { Trace } from './trace.js';
import type { UnhandledRejections } from './unhandled-rejections.js';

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
  /** Runs an `always` assertion. What it calls is not held. */
  checkAlways(assert: () => unknown): void;
}

/** What is explored, such as a bloc. Each order has its own. */
export interface Subject {
  build(control: Control): void;
  runStep(index: number): unknown;
  /** Names the work that is still running, such as handlers. */
  busyWith(): string[];
  /** Fails by throwing, or by returning `false`. It may be async. */
  verify(record: CallRecord): unknown;
  close(): void;
  /** Stops listening, once what `close` set off has run. */
  disconnect(): void;
}

export type PauseKind = 'pause' | 'long pause';

/** What all the orders of one exploration share. */
export interface Scenario {
  readonly options: SearchOptions;
  readonly createSubject: (order: OrderContext) => Subject;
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
}
