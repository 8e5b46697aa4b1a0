import { Observable, type Subscriber } from 'rxjs';
import type { Message } from './bloc-types.js';
import { trackAsyncStep } from './cycle-detector.js';
import { misuseError, reportError } from './errors.js';
import type { Misuse } from './explanations.js';
import type { Handler, HandlerContext, HandlerOutcome } from './handler.js';
import { notifyObservers, reportIgnored } from './observer.js';
import type { Store } from './store.js';

/** Shared, because creating an abort reason captures a stack trace. */
let abortReason: unknown;

/**
 * One call of a handler, and the context that it gets. The context's members are getters, so each is
 * created only if it is used. There are no `#` methods: their checks slow an event by a tenth.
 */
export class HandlerRun<State, Action extends Message> implements HandlerContext<State, Action> {
  readonly event: Message;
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
    this.abortIfCancelled();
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
      if (!result?.then) return this.finish();
      this.track();
      result.then(
        () => {
          trackAsyncStep();
          this.finish();
        },
        (error) => {
          trackAsyncStep();
          this.fail(error);
        },
      );
    } catch (error) {
      this.fail(error);
    }
  }

  end(outcome: HandlerOutcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    if (this.#store.running?.delete(this) || this.onEnd || notifyObservers) this.cleanUp(outcome);
  }

  private emitState(state: State): void {
    return this.#outcome ? this.refuse('state', state) : this.#store.emit(state, this.event);
  }

  private cleanUp(outcome: HandlerOutcome): void {
    const { bloc, eventQueue } = this.#store;
    // A transformer may now start its whole backlog. Events added meanwhile are queued behind it.
    eventQueue.batch(() => {
      this.abortIfCancelled();
      this.watchers?.forEach((watcher) => {
        try {
          watcher.complete();
        } catch (error) {
          reportError(bloc, error);
        }
      });
      notifyObservers?.('onDone', bloc, this.event, outcome);
      this.onEnd?.();
    });
  }

  private abortIfCancelled(): void {
    if (this.#outcome !== 'cancelled') return;
    this.#controller?.abort(abortReason);
    abortReason ??= this.#controller?.signal.reason;
  }

  /** Adds this run to `store.running`. A handler that only emits and returns skips that cost. */
  private track(): void {
    if (this.#store.isClosed) this.end('cancelled');
    else if (!this.#outcome) (this.#store.running ??= new Set()).add(this);
  }

  private finish(): void {
    if (this.watchers?.size && !this.#outcome) this.reportMisuse('forEach not awaited');
    else this.end(this.#store.isClosed ? 'cancelled' : 'completed');
  }

  private fail(error: unknown): void {
    const isAbort = this.#outcome === 'cancelled' && (error as Error)?.name === 'AbortError';
    if (!isAbort) reportError(this.#store.bloc, error);
    this.end('failed');
  }

  private refuse(kind?: 'state' | 'action', value?: unknown): void {
    if (!this.#store.isClosed && this.#outcome !== 'cancelled')
      this.reportMisuse('emit not awaited');
    else if (kind) reportIgnored(this.#store.bloc, kind, value);
  }

  private reportMisuse(misuse: Misuse): void {
    this.fail(misuseError(this.#store.bloc, misuse, this.event.type));
  }
}
