import type { Message } from './bloc-types.js';
import { DisposableHolder } from './disposable-holder.js';
import { HandlerRun } from './handler-run.js';
import type { Handler } from './handler.js';
import { mistake, observers, reportError, reportIgnored, tellObservers } from './observer.js';
import { Pipeline } from './pipeline.js';
import type { Store } from './store.js';
import type { EventTransformer } from './transformers.js';
import { chain, chainIsEndless } from './turn.js';

type Route<State, Action extends Message> =
  Handler<Message, State, Action> | Pipeline<State, Action>;

/** Takes a Bloc's events to their handlers. */
export class Dispatcher<State = unknown, Action extends Message = Message> {
  readonly store: Store<State, Action>;
  /** The runs that `close()` has to cancel and `settled()` has to wait for. */
  running: Set<HandlerRun<State, Action>> | undefined;
  readonly #routes = new Map<string, Route<State, Action>>();

  constructor(store: Store<State, Action>) {
    this.store = store;
  }

  register(
    types: readonly string[],
    handler: Handler<Message, State, Action>,
    transformer?: EventTransformer<Message>,
  ): void {
    const taken = types.find((type) => this.#routes.has(type));
    if (taken !== undefined) {
      throw mistake(this.store.bloc, `"${taken}" already has a handler. Merge the two into one.`);
    }
    const route = transformer ? new Pipeline(this, handler, transformer) : handler;
    for (const type of types) this.#routes.set(type, route);
  }

  add(event: Message): void {
    const { bloc, eventTurn, isClosed } = this.store;
    if (isClosed) return reportIgnored(bloc, 'event', event);
    const type = event?.type;
    const route = this.#routes.get(type);
    if (!route) {
      throw mistake(
        bloc,
        `"${type}" has no handler. Call this.on("${type}", …) in the constructor.`,
      );
    }
    if (chainIsEndless(bloc, type)) return;
    if (!eventTurn.take()) {
      if (observers) tellObservers('onQueued', bloc, event);
      return eventTurn.run(this.#dispatch.bind(this, event, route));
    }
    chain.links++;
    try {
      this.#dispatch(event, route);
      eventTurn.end();
    } finally {
      eventTurn.isTaken = false;
      chain.links--;
    }
  }

  async settled(type?: string): Promise<void> {
    // A handler in its synchronous part is not in `running` yet.
    await undefined;
    // A Set's iterator also visits what is added while it waits.
    for (const run of this.running ?? []) {
      if (type === undefined || run.event.type === type) {
        await new Promise<void>((resolve) => run.onEnd(resolve));
      }
    }
  }

  cancelAll(): void {
    // Pipelines go first, or each cancelled handler would let the next event in.
    const holder = new DisposableHolder((error) => reportError(this.store.bloc, error));
    for (const route of this.#routes.values()) {
      if (typeof route !== 'function') holder.add(route);
    }
    holder.close();
    for (const run of this.running ?? []) run.cancel();
  }

  #dispatch(event: Message, route: Route<State, Action>): void {
    const { store } = this;
    if (observers && !store.isClosed) tellObservers('onEvent', store.bloc, event);
    if (store.isClosed) reportIgnored(store.bloc, 'event', event);
    else if (typeof route === 'function') new HandlerRun(this, event).start(route);
    else route.push(event);
  }
}
