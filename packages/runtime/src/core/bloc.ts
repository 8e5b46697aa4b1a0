import { BlocBase, storeOf } from './bloc-base.js';
import type { Message, OfType } from './bloc-types.js';
import { HandlerRun } from './handler-run.js';
import type { Handler } from './handler.js';
import { mistake, observers, reportIgnored, tellObservers } from './observer.js';
import { openPipeline, type Pipeline, type WithShortcut } from './pipeline.js';
import type { Store } from './store.js';
import type { EventTransformer } from './transformers.js';
import { chain, isChainEndless, reportEndlessChain } from './turn.js';

type Route<State, Action> = Handler<Message, State, Action> | Pipeline;

/** An object with this prototype has no `toString` to mistake for a route, and beats a Map. */
const noMembers: object = Object.create(null);

function dispatch<State, Action extends Message>(
  store: Store<State, Action>,
  route: Route<State, Action>,
  event: Message,
): void {
  if (store.isClosed) return reportIgnored(store.bloc, 'event', event);
  if (observers) tellObservers('onEvent', store.bloc, event);
  if (typeof route === 'function') new HandlerRun(store, event).start(route);
  else route.add(event);
}

/** Apart from `add`, which then stays short enough for the engine to inline. */
function queueOrRefuse<State, Action extends Message>(
  store: Store<State, Action>,
  route: Route<State, Action> | undefined,
  event: Message,
): void {
  const { bloc } = store;
  if (store.isClosed) return reportIgnored(bloc, 'event', event);
  if (!route) throw mistake(bloc, `"${event.type}" has no handler. Add one with this.on().`);
  if (isChainEndless()) return reportEndlessChain(bloc, event.type);
  tellObservers('onQueued', bloc, event);
  store.eventTurn.run(() => dispatch(store, route, event));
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
  readonly #store = storeOf<State, Action>(this);
  readonly #routes: Partial<Record<string, Route<State, Action>>> = Object.create(noMembers);

  /**
   * Sends an event. Its handler starts before `add` returns, unless a transformer holds the event,
   * or this bloc is inside a handler's synchronous part or is notifying: then the event waits its
   * turn. After close it only tells `onIgnored`.
   *
   * @throws If the event's type has no handler.
   * @example
   * ```ts
   * forecast.add({ type: 'initialize', cityId: 'zurich' });
   * ```
   */
  add(event: Event): void {
    const store = this.#store;
    const { eventTurn } = store;
    const route = this.#routes[event.type];
    if (!route || eventTurn.isTaken || isChainEndless()) return queueOrRefuse(store, route, event);
    // `eventTurn.run` written out, to spare a closure.
    eventTurn.isTaken = true;
    chain.links++;
    try {
      dispatch(store, route, event);
    } finally {
      eventTurn.end();
      chain.links--;
    }
  }

  /**
   * Resolves once no handler is running, or none for `type`. It never rejects. It does not wait for
   * an event that a transformer is delaying, and it does wait for an open `forEach`.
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
    for (const run of this.#store.running ?? []) {
      if (type && run.event.type !== type) continue;
      const { onEnd } = run;
      await new Promise((resolve) => (run.onEnd = () => resolve(onEnd?.())));
    }
  }

  /**
   * Registers the handler of one event type or of several. Types registered together share one
   * transformer, and so one queue. With no transformer, handlers run side by side.
   *
   * @throws If a type has a handler already.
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
    const wide = handler as Handler<Message, State, Action>;
    const transformer = options?.transformer as
      (EventTransformer<Message> & WithShortcut) | undefined;
    const route = transformer
      ? this.disposables.add((transformer.shortcut ?? openPipeline)(this.#store, wide, transformer))
      : wide;
    for (const each of [type].flat() as string[]) {
      if (this.#routes[each]) throw mistake(this, `"${each}" has two handlers. Merge them.`);
      this.#routes[each] = route;
    }
  }
}
