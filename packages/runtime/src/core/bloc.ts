import { Observable, type Subscriber } from 'rxjs';
import { takeOnOutcome } from './add-and-wait.js';
import { BlocBase, storeOf } from './bloc-base.js';
import type { Message, NoInfer, OfType } from './bloc-types.js';
import { dev } from './development.js';
import { misuseError } from './errors.js';
import type { Handler, HandlerContext, HandlerOutcome, OnOutcome, Run } from './handler.js';
import { isObserved, notifyObservers, reportError, reportIgnored } from './observer.js';
import { openPipeline, type Pipeline } from './pipeline.js';
import type { Store } from './store.js';
import { deepenChain } from './task-queue.js';
import type { EventTransformer } from './transformers.js';

/**
 * A component's logic: Events come in, and states and Actions go out.
 *
 * @example
 * ```ts
 * type CounterEvent = { type: 'incremented' };
 *
 * class CounterBloc extends Bloc<CounterEvent, number> {
 *   constructor() {
 *     super(0);
 *     this.on('incremented', (_, { emit }) => emit(this.state + 1));
 *   }
 * }
 * ```
 */
export abstract class Bloc<
  Event extends Message,
  State,
  Action extends Message = never,
  Localization = undefined,
> extends BlocBase<State, Action, Localization> {
  readonly #routes = new Map<string, Handler<Message, State, Action> | Pipeline>();
  /** What `settled` has returned for each type. Callers share it, so that a backlog is walked once. */
  #settling: Map<string | undefined, Promise<void>> | undefined;

  /**
   * Sends an event. Its handler starts before `add` returns, unless a transformer holds the event,
   * or this bloc is inside a handler's synchronous part or is notifying: then the event is
   * queued. After close it is only reported to `onIgnored`.
   *
   * @param event One of the bloc's events.
   * @throws If the event's type has no handler.
   * @example
   * ```ts
   * forecast.add({ type: 'initialize', cityId: 'zurich' });
   * ```
   */
  add(event: Event): void {
    const store = storeOf<State, Action>(this);
    const route = this.#routes.get(event.type);
    if (store.isClosed) return reportIgnored(this, 'event', event);
    if (!route) throw misuseError(this, 'no handler', event.type);
    if (store.stopCycle(store.eventQueue, event.type)) return;
    const onOutcome = takeOnOutcome(this, event);

    const dispatch = (): void => {
      if (store.isClosed) {
        reportIgnored(this, 'event', event);
        return onOutcome?.('dropped');
      }
      if (isObserved((each) => each.onEvent)) notifyObservers('onEvent', this, event);
      if (typeof route !== 'function') return route.add(event, onOutcome);
      const run = new HandlerRun(store, route, event);
      if (onOutcome) run.onEnd(onOutcome);
      run.start();
    };

    if (store.eventQueue.isBusy) {
      notifyObservers('onQueued', this, event);
      return store.eventQueue.run(dispatch);
    }
    deepenChain(1);
    try {
      store.eventQueue.run(dispatch);
    } finally {
      deepenChain(-1);
    }
  }

  /**
   * Resolves once no handler is running, or none for `type`.
   *
   * @param type The type of event whose handlers to wait for. By default, all.
   * @returns A promise that never rejects.
   * @remarks
   * - It does not wait for an event that a transformer is delaying. To wait for one event, use
   *   {@link addAndWait}.
   * - It does wait for an open `forEach`, which may never end.
   * @example
   * ```ts
   * forecast.add({ type: 'refreshed' });
   * await forecast.settled('refreshed');
   * ```
   */
  settled(type?: Event['type']): Promise<void> {
    const store = storeOf(this);
    const settling = (this.#settling ??= new Map<string | undefined, Promise<void>>());
    const waitForHandlers = async (): Promise<void> => {
      // A handler in its synchronous part is not in `running` yet.
      await undefined;
      // A Set's iterator also visits what is added while it waits.
      for (const run of store.running ?? []) {
        if (!type || run.event.type === type) await new Promise((resolve) => run.onEnd(resolve));
      }
      settling.delete(type);
    };
    if (!settling.has(type)) settling.set(type, waitForHandlers());
    return settling.get(type)!;
  }

  /**
   * Registers the handler of one event type or of several. Types registered together share one
   * transformer, and so one queue.
   *
   * @param type The type of event to handle, or a list of types.
   * @param handler Gets the event and a {@link HandlerContext}. What it throws or rejects with goes
   *   to `onError`.
   * @param options How events reach the handler.
   * @param options.transformer Decides when each event starts the handler, and which runs are
   *   cancelled. By default, handlers run side by side.
   * @throws In development, if a type has a handler already.
   * @remarks
   * - An async handler has to await its work. An emit after it has returned is ignored, and
   *   reported as an error.
   * @example
   * ```ts
   * this.on('queryChanged', async ({ query }, { emit, signal }) => {
   *   emit({ cities: await repository.search(query, signal) });
   * }, { transformer: debounced(300) });
   * ```
   */
  protected on<Type extends Event['type']>(
    type: Type | readonly Type[],
    handler: Handler<NoInfer<OfType<Event, Type>>, State, Action>,
    options?: { transformer?: EventTransformer<NoInfer<OfType<Event, Type>>> },
  ): void {
    const store = storeOf<State, Action>(this);
    const anyHandler = (dev?.trackHandler(this, handler as never) ?? handler) as Handler<
      Message,
      State,
      Action
    >;
    const transformer = options?.transformer as EventTransformer<Message> | undefined;
    const createRun = (event: Message): Run => new HandlerRun(store, anyHandler, event);
    const route = transformer
      ? this.disposables.add(openPipeline(store, transformer, createRun))
      : anyHandler;
    for (const each of [type].flat() as string[]) {
      if (dev && this.#routes.has(each)) throw misuseError(this, 'two handlers', each);
      this.#routes.set(each, route);
    }
  }
}

/** Shared, because creating an abort reason captures a stack trace. */
let abortReason: unknown;

/**
 * One call of a handler, and the context that it gets. The context's members are getters, so that a
 * handler can destructure them, and pays only for those that it uses.
 */
class HandlerRun<State, Action extends Message> implements Run, HandlerContext<State, Action> {
  readonly event: Message;
  watchers: Set<Subscriber<never>> | undefined;
  ignoresActions = false;
  readonly #store: Store<State, Action>;
  readonly #handler: Handler<Message, State, Action>;
  #outcome: HandlerOutcome | undefined;
  #controller: AbortController | undefined;
  #endListeners: OnOutcome[] | undefined;

  constructor(
    store: Store<State, Action>,
    handler: Handler<Message, State, Action>,
    event: Message,
  ) {
    this.#store = store;
    this.#handler = handler;
    this.event = event;
  }

  get emit(): (state: State) => void {
    return (state) =>
      this.#outcome ? this.#refuse('state', state) : this.#store.emit(state, this.event);
  }

  get emitAction(): (action: Action) => void {
    return (action) => {
      if (this.#outcome) this.#refuse('action', action);
      else if (this.ignoresActions) reportIgnored(this.#store.bloc, 'action', action);
      else this.#store.emitAction(action);
    };
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    this.#track();
    this.#abort();
    return this.#controller.signal;
  }

  get forEach(): HandlerContext<State>['forEach'] {
    return (source, toState) => this.onEach(source, (value) => this.emit(toState(value)));
  }

  get onEach(): HandlerContext<State>['onEach'] {
    return <T>(source: Observable<T>, onValue: (value: T) => void) => {
      let watcher: Subscriber<T>;
      this.#track();
      const watched = new Observable<T>((subscriber) => {
        (this.watchers ??= new Set()).add((watcher = subscriber));
        if (!this.#outcome) return source.subscribe(subscriber);
        this.#refuse();
        return subscriber.complete();
      }).forEach(onValue);
      // Registered before the handler's own `await`, so the set is right by the time that resumes.
      const release = (): unknown => this.watchers?.delete(watcher);
      watched.then(release, release);
      return watched;
    };
  }

  start(): void {
    try {
      const result = this.#handler.call(undefined, this.event, this);
      if (!result?.then) return this.#complete();
      this.#track();
      result.then(
        () => this.#complete(),
        (error) => this.#fail(error),
      );
    } catch (error) {
      this.#fail(error);
    }
  }

  onEnd(listener: OnOutcome): void {
    (this.#endListeners ??= []).push(listener);
  }

  end(outcome: HandlerOutcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    const wasTracked = this.#store.running?.delete(this);
    if (wasTracked || this.#endListeners || isObserved((each) => each.onDone))
      this.#release(outcome);
  }

  /** Releases what the handler holds, and tells whoever waits for it. */
  #release(outcome: HandlerOutcome): void {
    const { bloc, eventQueue } = this.#store;
    // A transformer may now start its whole backlog. Events added meanwhile are queued behind it.
    eventQueue.batch(() => {
      this.#abort();
      this.watchers?.forEach((watcher) => {
        try {
          watcher.complete();
        } catch (error) {
          reportError(bloc, error);
        }
      });
      notifyObservers('onDone', bloc, this.event, outcome);
      this.#endListeners?.forEach((listener) => listener(outcome));
    });
  }

  /** Aborts the signal, if the handler has asked for one and was cancelled. */
  #abort(): void {
    if (this.#outcome !== 'cancelled') return;
    this.#controller?.abort(abortReason);
    abortReason ??= this.#controller?.signal.reason;
  }

  /** Adds this run to `store.running`. A handler that only emits and returns skips that cost. */
  #track(): void {
    if (this.#store.isClosed) this.end('cancelled');
    else if (!this.#outcome) (this.#store.running ??= new Set()).add(this);
  }

  #complete(): void {
    if (this.watchers?.size && !this.#outcome) this.#refuse();
    else this.end(this.#store.isClosed ? 'cancelled' : 'completed');
  }

  #fail(error: unknown): void {
    const isAbort = this.#outcome === 'cancelled' && (error as Error)?.name === 'AbortError';
    if (!isAbort) reportError(this.#store.bloc, error);
    this.end('failed');
  }

  /** Reports an emit or, with no `kind`, a `forEach` that outlives its handler. */
  #refuse(kind?: 'state' | 'action', value?: unknown): void {
    if (!this.#store.isClosed && this.#outcome !== 'cancelled') {
      this.#fail(misuseError(this.#store.bloc, 'not awaited', this.event.type));
    } else if (kind) {
      reportIgnored(this.#store.bloc, kind, value);
    }
  }
}
