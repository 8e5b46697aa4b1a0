import type { Observable } from 'rxjs';
import type { Message } from './bloc-types.js';

/** A handler's second argument: its only way to change the state or tell the outside. */
export interface HandlerContext<State, Action = never> {
  /** Makes `state` the current state, unless it equals it or the handler was cancelled. */
  readonly emit: (state: State) => void;
  /** Tells the outside that something happened. It arrives after the states emitted before it. */
  readonly emitAction: (action: Action) => void;
  /** Aborted when the handler is cancelled, by its transformer or by `close()`. */
  readonly signal: AbortSignal;
  /**
   * Emits a state for each value of `source`. Await it: it resolves when the source completes or
   * the handler is cancelled, and rejects when the source fails. So code after it also runs on
   * cancellation: check `signal.aborted` before a side effect there.
   *
   * @example
   * ```ts
   * await forEach(repository.todos, (todos) => ({ status: 'ready', todos }));
   * ```
   */
  readonly forEach: <T>(source: Observable<T>, toState: (value: T) => State) => Promise<void>;
  /**
   * Like `forEach`, for a callback that decides by itself what to emit.
   *
   * @example
   * ```ts
   * await onEach(repository.alerts, (alert) => emitAction({ type: 'alertRaised', alert }));
   * ```
   */
  readonly onEach: <T>(source: Observable<T>, onValue: (value: T) => void) => Promise<void>;
}

/** Handles one event. It is running until it returns, or until the promise that it returns settles. */
export type Handler<Event, State, Action = never> = (
  event: Event,
  context: HandlerContext<State, Action>,
) => void | PromiseLike<void>;

/** How a handler ended. */
export type HandlerOutcome = 'completed' | 'cancelled' | 'failed';

/** What became of an event: how its handler ended, or `'dropped'` if it never reached one. */
export type EventOutcome = HandlerOutcome | 'dropped';

/** Gets the outcome of one event. */
export type OnOutcome = (outcome: EventOutcome) => void;

/** One call of a handler, as the rest of the runtime sees it. */
export interface Run {
  readonly event: Message;
  /** The `forEach` and `onEach` calls that are open. */
  readonly watchers: ReadonlySet<unknown> | undefined;
  /** Set by a provider that initializes the bloc again. The run's Actions then go to `onIgnored`. */
  ignoresActions: boolean;
  start(): void;
  end(outcome: HandlerOutcome): void;
  onEnd(listener: OnOutcome): void;
}
