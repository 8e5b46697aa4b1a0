import type { Observable, Subscription } from 'rxjs';
import type { Message } from './bloc-types.js';
import type { Dispatcher } from './dispatcher.js';
import type { Handler, HandlerContext, HandlerOutcome } from './handler.js';
import { mistake, observers, reportError, reportIgnored, tellObservers } from './observer.js';

/** One handler at work on one event. Its members are getters, so each is made only when asked for. */
export class HandlerRun<State, Action extends Message> implements HandlerContext<State, Action> {
  readonly event: Message;
  /** How many `forEach` and `onEach` calls are open. */
  watching = 0;
  readonly #dispatcher: Dispatcher<State, Action>;
  #outcome: HandlerOutcome | undefined;
  #controller: AbortController | undefined;
  #endCallbacks: Set<() => void> | undefined;

  constructor(dispatcher: Dispatcher<State, Action>, event: Message) {
    this.#dispatcher = dispatcher;
    this.event = event;
  }

  get emit(): (state: State) => void {
    return (state) => {
      if (this.#outcome) this.#refuse('state', state);
      else this.#dispatcher.store.emit(state, this.event);
    };
  }

  get emitAction(): (action: Action) => void {
    return (action) => {
      if (this.#outcome) this.#refuse('action', action);
      else this.#dispatcher.store.emitAction(action);
    };
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    this.#track();
    if (this.#outcome === 'cancelled') this.#controller.abort();
    return this.#controller.signal;
  }

  get forEach(): HandlerContext<State>['forEach'] {
    return (source, toState) => this.#watch(source, (value) => this.emit(toState(value)));
  }

  get onEach(): HandlerContext<State>['onEach'] {
    return (source, onValue) => this.#watch(source, onValue);
  }

  start(handler: Handler<Message, State, Action>): void {
    try {
      const result = handler(this.event, this);
      if (result?.then) this.#await(result);
      else this.#finish();
    } catch (error) {
      this.#fail(error);
    }
  }

  cancel(): void {
    this.#end('cancelled');
  }

  /** Calls `callback` when the run ends, or now if it has. */
  onEnd(callback: () => void): void {
    if (this.#outcome) callback();
    else (this.#endCallbacks ??= new Set()).add(callback);
  }

  #await(result: PromiseLike<void>): void {
    this.#track();
    result.then(
      () => this.#finish(),
      (error) => this.#fail(error),
    );
  }

  /** Lets `close()` find this run. One that just emits and returns never needs to be found. */
  #track(): void {
    if (this.#dispatcher.store.isClosed) this.cancel();
    else if (!this.#outcome) (this.#dispatcher.running ??= new Set()).add(this);
  }

  #finish(): void {
    if (this.watching > 0 && !this.#outcome) {
      this.#fail(this.#mistake('finished before its forEach or onEach. Await that call.'));
    } else {
      this.#end(this.#dispatcher.store.isClosed ? 'cancelled' : 'completed');
    }
  }

  #fail(error: unknown): void {
    const isAbort = this.#outcome === 'cancelled' && (error as Error)?.name === 'AbortError';
    if (!isAbort) reportError(this.#dispatcher.store.bloc, error);
    this.#end('failed');
  }

  #end(outcome: HandlerOutcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    const { store, running } = this.#dispatcher;
    running?.delete(this);
    // A transformer may now start its whole backlog; events added meanwhile line up behind that.
    const ownsTurn = store.eventTurn.take();
    if (outcome === 'cancelled') this.#controller?.abort();
    if (observers) tellObservers('onDone', store.bloc, this.event, outcome);
    this.#endCallbacks?.forEach((callback) => callback());
    if (ownsTurn) store.eventTurn.end();
  }

  #watch<T>(source: Observable<T>, onValue: (value: T) => void): Promise<void> {
    this.#track();
    if (this.#outcome) {
      if (this.#outcome !== 'cancelled') this.#reportLate();
      return Promise.resolve();
    }
    let isOpen = true;
    let subscription: Subscription | undefined;
    let stop: () => void;
    const watched = new Promise<void>((resolve, reject) => {
      const close = (settle: () => void): void => {
        isOpen = false;
        settle();
        try {
          subscription?.unsubscribe();
        } catch (error) {
          reportError(this.#dispatcher.store.bloc, error);
        }
      };
      const fail = (error: unknown): void => close(() => reject(error));
      this.onEnd((stop = () => close(resolve)));
      subscription = source.subscribe({
        next: (value) => {
          try {
            if (isOpen) onValue(value);
          } catch (error) {
            fail(error);
          }
        },
        error: fail,
        complete: stop,
      });
      if (!isOpen) stop();
    });
    // Registered before the handler's own `await`, so the count is right by the time that resumes.
    const release = (): void => {
      this.watching--;
      this.#endCallbacks?.delete(stop);
    };
    this.watching++;
    watched.then(release, release);
    return watched;
  }

  #refuse(kind: 'state' | 'action', value: unknown): void {
    const { bloc, isClosed } = this.#dispatcher.store;
    if (isClosed || this.#outcome === 'cancelled') reportIgnored(bloc, kind, value);
    else this.#reportLate();
  }

  #reportLate(): void {
    const error = this.#mistake('tried to emit after it finished. Await its asynchronous work.');
    reportError(this.#dispatcher.store.bloc, error);
  }

  #mistake(message: string): Error {
    return mistake(this.#dispatcher.store.bloc, `the "${this.event.type}" handler ${message}`);
  }
}
