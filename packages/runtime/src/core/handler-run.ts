import { Observable, type Subscriber } from 'rxjs';
import type { Message } from './bloc-types.js';
import type { Handler, HandlerContext, HandlerOutcome } from './handler.js';
import { mistake, observers, reportError, reportIgnored, tellObservers } from './observer.js';
import type { Store } from './store.js';

/** One for all, because most of an abort's cost is the stack trace of its reason. */
let abortReason: unknown;

/**
 * One handler at work on one event. Its members are getters, so each is made only when asked for.
 * It has no `#` methods: their checks would cost a synchronous event about a tenth of its time.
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
      result.then(this.finish.bind(this), this.fail.bind(this));
    } catch (error) {
      this.fail(error);
    }
  }

  end(outcome: HandlerOutcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    if (this.#store.running?.delete(this) || this.onEnd || observers) this.tidyUp(outcome);
  }

  private emitState(state: State): void {
    return this.#outcome ? this.refuse('state', state) : this.#store.emit(state, this.event);
  }

  private tidyUp(outcome: HandlerOutcome): void {
    const { bloc, eventTurn } = this.#store;
    // A transformer may now start its whole backlog; events added meanwhile line up behind that.
    eventTurn.hold(() => {
      this.abortIfCancelled();
      this.watchers?.forEach((watcher) => {
        try {
          watcher.complete();
        } catch (error) {
          reportError(bloc, error);
        }
      });
      if (observers) tellObservers('onDone', bloc, this.event, outcome);
      this.onEnd?.();
    });
  }

  private abortIfCancelled(): void {
    if (this.#outcome === 'cancelled')
      this.#controller?.abort((abortReason ??= AbortSignal.abort().reason));
  }

  /** Lets `close()` find this run. One that just emits and returns never needs to be found. */
  private track(): void {
    if (this.#store.isClosed) this.end('cancelled');
    else if (!this.#outcome) (this.#store.running ??= new Set()).add(this);
  }

  private finish(): void {
    if (this.watchers?.size && !this.#outcome) this.reportMistake('forEach or onEach');
    else this.end(this.#store.isClosed ? 'cancelled' : 'completed');
  }

  private fail(error: unknown): void {
    const isAbort = this.#outcome === 'cancelled' && (error as Error)?.name === 'AbortError';
    if (!isAbort) reportError(this.#store.bloc, error);
    this.end('failed');
  }

  private refuse(kind?: 'state' | 'action', value?: unknown): void {
    if (!this.#store.isClosed && this.#outcome !== 'cancelled') this.reportMistake('emit');
    else if (kind) reportIgnored(this.#store.bloc, kind, value);
  }

  private reportMistake(call: string): void {
    const message = `the "${this.event.type}" handler finished before its ${call}. Await its work.`;
    this.fail(mistake(this.#store.bloc, message));
  }
}
