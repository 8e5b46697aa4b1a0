import type { HeldCall, Reply } from '../control/call.js';
import { isThenable } from '../control/hold-result.js';
import { matches } from '../matches.js';
import { deepMarker, type Move } from './move.js';
import type { Explorer } from './scenario.js';

/** Something that followed from a move. */
export type Effect =
  | { readonly kind: 'event' | 'state' | 'action'; readonly value: unknown; readonly bloc?: string }
  | { readonly kind: 'call' | 'cancel'; readonly call: HeldCall };

/** One move and its effects. The first entry of a trace is the build, and has no move. */
export interface TraceEntry {
  readonly move?: Move;
  readonly effects: Effect[];
  reply?: Reply;
  milliseconds?: number;
  /** What a step did to a screen, such as `clicks "Save"`. */
  gestures?: readonly string[];
  /** The screen after the move. */
  screen?: { readonly html: string; readonly text: string };
}

/** Why an order failed. */
export interface Failure {
  readonly source:
    | 'always'
    | 'verify'
    | 'error'
    | 'rejection'
    | 'step'
    | 'render'
    | 'uncaught'
    | 'action'
    | 'leak';
  readonly error: unknown;
}

/** Records what one order does, until its first failure. */
export class Trace {
  readonly entries: TraceEntry[] = [{ effects: [] }];
  /** The assertions that returned a promise. The order is not over until they are. */
  readonly checks: Promise<void>[] = [];
  subjectName = '';
  hasDeepCalls = false;
  /** How many events, states and Actions there have been. */
  changeCount = 0;
  failure: Failure | undefined;
  readonly noun: Explorer['noun'];
  readonly #expectedErrors: readonly unknown[];

  constructor(noun: Explorer['noun'], expectedErrors: readonly unknown[] = []) {
    this.noun = noun;
    this.#expectedErrors = expectedErrors;
  }

  get moves(): Move[] {
    return this.entries.flatMap(({ move }) => move ?? []);
  }

  /** The moves so far, as the option `only` takes them. */
  get only(): string {
    const names = this.moves.map(({ name }) => name);
    return (this.hasDeepCalls ? [deepMarker, ...names] : names).join(', ');
  }

  get lastEntry(): TraceEntry {
    return this.entries[this.entries.length - 1] as TraceEntry;
  }

  begin(move: Move): TraceEntry {
    const entry = { move, effects: [] };
    this.entries.push(entry);
    return entry;
  }

  add(effect: Effect): void {
    if ('value' in effect) this.changeCount++;
    if (!this.failure) this.lastEntry.effects.push(effect);
  }

  /** Fails the order, whatever the option `errors` allows. */
  fail(source: Failure['source'], error: unknown): void {
    this.failure ??= { source, error };
  }

  addError(error: unknown, source: Failure['source'] = 'error'): void {
    if (!this.#isExpected(error)) this.fail(source, error);
  }

  /** A rejection is reported after `verify` has run, but it came first, and is the likelier cause. */
  addRejection(error: unknown): void {
    const isFirst = !this.failure || this.failure.source === 'verify';
    if (isFirst && !this.#isExpected(error)) this.failure = { source: 'rejection', error };
  }

  /** Runs an assertion, which may be async. */
  check(source: 'always' | 'verify', assert: () => unknown): void {
    const fail = (error: unknown): void => this.fail(source, error);
    const judge = (result: unknown): void => {
      if (result === false) fail(new Error('it returned false'));
    };
    try {
      const result = assert();
      if (isThenable(result)) this.checks.push(Promise.resolve(result).then(judge, fail));
      else judge(result);
    } catch (error) {
      fail(error);
    }
  }

  #isExpected(error: unknown): boolean {
    return this.#expectedErrors.some((expected) => matches(expected, error));
  }
}
