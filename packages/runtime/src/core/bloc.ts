import { BlocBase, storeOf } from './bloc-base.js';
import type { Message, NoInfer, OfType } from './bloc-types.js';
import { maxDepth, reentry, stopCycle } from './cycle-detector.js';
import { devCheckNewHandler, devTrackHandler } from './development.js';
import { misuseError } from './errors.js';
import { HandlerRun } from './handler-run.js';
import type { Handler } from './handler.js';
import { notifyEvent, notifyIgnored, notifyQueued } from './observer.js';
import { openPipeline, type Pipeline, type TransformerHints } from './pipeline.js';
import type { Store } from './store.js';
import type { EventTransformer } from './transformers.js';

type Route<State, Action> = Handler<Message, State, Action> | Pipeline;

/** The prototype of the route tables: faster than a Map, with no `toString` to mistake for a route. */
const emptyPrototype: object = Object.create(null);

function dispatch<State, Action extends Message>(
  store: Store<State, Action>,
  route: Route<State, Action>,
  event: Message,
): void {
  if (store.isClosed) return notifyIgnored?.(store.bloc, 'event', event);
  notifyEvent?.(store.bloc, event);
  if (typeof route === 'function') new HandlerRun(store, event).start(route);
  else route.add(event);
}

/** The slow path of `add`, split out so that V8 inlines `add`. */
function queueOrRefuse<State, Action extends Message>(
  store: Store<State, Action>,
  route: Route<State, Action> | undefined,
  event: Message,
): void {
  if (store.isClosed) return notifyIgnored?.(store.bloc, 'event', event);
  if (!route) throw misuseError(store.bloc, 'no handler', event.type);
  if (stopCycle(store.bloc, event.type, store.eventQueue.load)) return;
  notifyQueued?.(store.bloc, event);
  store.eventQueue.run(() => dispatch(store, route, event));
}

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
  readonly #routes: Partial<Record<string, Route<State, Action>>> = Object.create(emptyPrototype);

  /**
   * Sends an event. Its handler starts before `add` returns, unless a transformer holds the event,
   * or this bloc is inside a handler's synchronous part or is notifying: then the event is
   * queued. After close it is only reported to `onIgnored`.
   *
   * @throws If the event's type has no handler.
   * @example
   * ```ts
   * forecast.add({ type: 'initialize', cityId: 'zurich' });
   * ```
   */
  add(event: Event): void {
    const store = storeOf<State, Action>(this);
    const eventQueue = store.eventQueue;
    const route = this.#routes[event.type];
    if (!route || eventQueue.isBusy || reentry.depth >= maxDepth)
      return queueOrRefuse(store, route, event);
    // `eventQueue.run` inlined, to avoid creating a closure.
    eventQueue.isBusy = true;
    reentry.depth++;
    try {
      dispatch(store, route, event);
    } finally {
      eventQueue.flush();
      reentry.depth--;
    }
  }

  /**
   * Resolves once no handler is running, or none for `type`. It never rejects. It does not wait for
   * an event that a transformer is delaying, and it does wait for an open `forEach`. To wait for
   * one event, use {@link addAndWait}.
   *
   * @example
   * ```ts
   * forecast.add({ type: 'refreshed' });
   * await forecast.settled('refreshed');
   * ```
   */
  async settled(type?: Event['type']): Promise<void> {
    // A handler in its synchronous part is not in `running` yet.
    await undefined;
    // A Set's iterator also visits what is added while it waits.
    for (const run of storeOf(this).running ?? []) {
      if (type && run.event.type !== type) continue;
      const onEnd = run.onEnd;
      await new Promise((resolve) => (run.onEnd = () => resolve(onEnd?.())));
    }
  }

  /**
   * Registers the handler of one event type or of several. Types registered together share one
   * transformer, and so one queue. With no transformer, handlers run side by side.
   *
   * @throws In development, if a type has a handler already.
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
    const anyHandler = (devTrackHandler?.(this, handler as never) ?? handler) as Handler<
      Message,
      State,
      Action
    >;
    const transformer = options?.transformer as
      (EventTransformer<Message> & TransformerHints) | undefined;
    const route = transformer
      ? this.disposables.add(
          (transformer.open ?? openPipeline)(storeOf<State, Action>(this), anyHandler, transformer),
        )
      : anyHandler;
    for (const each of [type].flat() as string[]) {
      devCheckNewHandler?.(this, each, this.#routes[each]);
      this.#routes[each] = route;
    }
  }
}
