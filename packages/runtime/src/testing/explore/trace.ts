import type { AnyBloc, Message } from '../../core/bloc-types.js';
import { observeBlocs } from '../../core/observer.js';
import type { HeldCall, Reply } from '../control/call.js';
import { matches } from '../matches.js';
import type { Move } from './move.js';
import type { ExploreOptions } from './options.js';

/** Something that followed from a move. */
export type Effect =
  | { readonly kind: 'event' | 'state' | 'action'; readonly value: unknown }
  | { readonly kind: 'call' | 'cancel'; readonly call: HeldCall };

/** One move and its effects. The first entry of a trace is the build, and has no move. */
export interface TraceEntry {
  readonly move?: Move;
  readonly effects: Effect[];
  reply?: Reply;
  milliseconds?: number;
}

/** Why an order failed. */
export interface Failure {
  readonly source: 'always' | 'verify' | 'error';
  readonly error: unknown;
}

/** Records what one order does, and checks `always` and `errors` on the way, until the first failure. */
export class Trace<Instance extends AnyBloc = AnyBloc> {
  readonly entries: TraceEntry[] = [{ effects: [] }];
  readonly actions: Message[] = [];
  readonly blocs: AnyBloc[] = [];
  blocName = '';
  failure: Failure | undefined;
  readonly #options: ExploreOptions<Instance>;
  #bloc: AnyBloc | undefined;
  /** What blocs did during `build`, before it was known which of them is the one under test. */
  #duringBuild: [AnyBloc, Effect][] = [];

  constructor(options: ExploreOptions<Instance>) {
    this.#options = options;
  }

  get moves(): Move[] {
    return this.entries.flatMap(({ move }) => move ?? []);
  }

  /** Starts listening to all blocs. Returns the function that stops that. */
  observe(): () => void {
    return observeBlocs({
      onCreate: (bloc) => void this.blocs.push(bloc),
      onEvent: (bloc, value) => this.#addFrom(bloc, { kind: 'event', value }),
      onChange: (bloc, { nextState }) => this.#addFrom(bloc, { kind: 'state', value: nextState }),
      onAction: (bloc, value) => this.#addFrom(bloc, { kind: 'action', value }),
      onError: (_, error) => this.addError(error),
    });
  }

  /** Names the bloc under test, once it has been built. */
  follow(bloc: AnyBloc): void {
    this.#bloc = bloc;
    this.blocName = bloc.constructor.name;
    for (const [source, effect] of this.#duringBuild.splice(0)) this.#addFrom(source, effect);
    if (!this.entries[0]?.effects.some(({ kind }) => kind === 'state')) {
      this.add({ kind: 'state', value: bloc.state });
    }
  }

  begin(move: Move): TraceEntry {
    const entry = { move, effects: [] };
    this.entries.push(entry);
    return entry;
  }

  add(effect: Effect): void {
    if (!this.failure) this.entries[this.entries.length - 1]?.effects.push(effect);
  }

  addError(error: unknown): void {
    const isExpected = this.#options.errors?.some((expected) => matches(expected, error));
    if (!isExpected) this.failure ??= { source: 'error', error };
  }

  /** Runs an assertion. Returns a promise if the assertion does. */
  check(source: 'always' | 'verify', assert: () => unknown): Promise<void> | undefined {
    const fail = (error: unknown): void => void (this.failure ??= { source, error });
    const judge = (result: unknown): void => {
      if (result === false) fail(new Error('it returned false'));
    };
    try {
      const result = assert();
      if (isThenable(result)) return Promise.resolve(result).then(judge, fail);
      judge(result);
    } catch (error) {
      fail(error);
    }
    return undefined;
  }

  #addFrom(bloc: AnyBloc, effect: Effect): void {
    if (!this.#bloc) return void this.#duringBuild.push([bloc, effect]);
    if (bloc !== this.#bloc || this.failure) return;
    this.add(effect);
    const { always } = this.#options;
    if (effect.kind === 'action') this.actions.push(effect.value as Message);
    if (effect.kind === 'state' && always) void this.check('always', () => always(effect.value));
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    'then' in value &&
    typeof value.then === 'function'
  );
}
