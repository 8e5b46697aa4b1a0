import { Observable, type Subscriber } from 'rxjs';
import type { Message } from './bloc-types.js';
import { misuseError, reportError } from './errors.js';
import type { Handler, HandlerContext, HandlerOutcome } from './handler.js';
import { notifyDone, notifyIgnored } from './observer.js';
import type { Store } from './store.js';

/** Shared, because creating an abort reason captures a stack trace. */
let abortReason: unknown;

/**
 * One call of a handler, and the context that it gets. The context's members are getters, so each is
 * created only if it is used. There are no `#` methods: their checks slow an event by a tenth.
 */
export class HandlerRun<State, Action extends Message> implements HandlerContext<State, Action> {
  declare readonly event: Message;
  onEnd: (() => void) | undefined;
  /** The `forEach` and `onEach` calls that are open. */
  watchers: Set<Subscriber<never>> | undefined;
  readonly #store: Store<State, Action>;
  #outcome: HandlerOutcome | undefined;
  #controller: AbortController | undefined;

  constructor(store: Store<State, Action>, event: Message) {
    this.#store = store;
    this.event = event;
  }

  get emit(): (state: State) => void {
    // A bound function is half the size of a closure, which makes an event a tenth faster.
    return this.emitState.bind(this);
  }

  get emitAction(): (action: Action) => void {
    return (action) =>
      this.#outcome ? this.refuse('action', action) : this.#store.emitAction(action);
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    this.track();
    this.abort();
    return this.#controller.signal;
  }

  get forEach(): HandlerContext<State>['forEach'] {
    return (source, toState) => this.onEach(source, (value) => this.emit(toState(value)));
  }

  get onEach(): HandlerContext<State>['onEach'] {
    return <T>(source: Observable<T>, onValue: (value: T) => void) => {
      let watcher: Subscriber<T>;
      this.track();
      const watched = new Observable<T>((subscriber) => {
        (this.watchers ??= new Set()).add((watcher = subscriber));
        if (!this.#outcome) return source.subscribe(subscriber);
        this.refuse();
        return subscriber.complete();
      }).forEach(onValue);
      // Registered before the handler's own `await`, so the set is right by the time that resumes.
      const release = (): unknown => this.watchers?.delete(watcher);
      watched.then(release, release);
      return watched;
    };
  }

  start(handler: Handler<Message, State, Action>): void {
    try {
      const result = handler(this.event, this);
      if (!result?.then) return this.complete();
      this.track();
      result.then(this.complete.bind(this), this.fail.bind(this));
    } catch (error) {
      this.fail(error);
    }
  }

  end(outcome: HandlerOutcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    if (this.#store.running?.delete(this) || this.onEnd || notifyDone) this.close(outcome);
  }

  private emitState(state: State): void {
    return this.#outcome ? this.refuse('state', state) : this.#store.emit(state, this.event);
  }

  /** The slow path of `end`: releases what the handler holds, and tells whoever waits for it. */
  private close(outcome: HandlerOutcome): void {
    // A transformer may now start its whole backlog. Events added meanwhile are queued behind it.
    this.#store.eventQueue.batch(() => {
      this.abort();
      this.watchers?.forEach((watcher) => {
        try {
          watcher.complete();
        } catch (error) {
          reportError(this.#store.bloc, error);
        }
      });
      notifyDone?.(this.#store.bloc, this.event, outcome);
      this.onEnd?.();
    });
  }

  /** Aborts the signal, if the handler has asked for one and was cancelled. */
  private abort(): void {
    if (this.#outcome !== 'cancelled') return;
    this.#controller?.abort(abortReason);
    abortReason ??= this.#controller?.signal.reason;
  }

  /** Adds this run to `store.running`. A handler that only emits and returns skips that cost. */
  private track(): void {
    if (this.#store.isClosed) this.end('cancelled');
    else if (!this.#outcome) (this.#store.running ??= new Set()).add(this);
  }

  private complete(): void {
    if (this.watchers?.size && !this.#outcome) this.refuse();
    else this.end(this.#store.isClosed ? 'cancelled' : 'completed');
  }

  private fail(error: unknown): void {
    const isAbort = this.#outcome === 'cancelled' && (error as Error)?.name === 'AbortError';
    if (!isAbort) reportError(this.#store.bloc, error);
    this.end('failed');
  }

  /** Reports an emit or, with no `kind`, a `forEach` that outlives its handler. */
  private refuse(kind?: 'state' | 'action', value?: unknown): void {
    if (!this.#store.isClosed && this.#outcome !== 'cancelled') {
      this.fail(misuseError(this.#store.bloc, 'not awaited', this.event.type));
    } else if (kind) {
      notifyIgnored?.(this.#store.bloc, kind, value);
    }
  }
}
