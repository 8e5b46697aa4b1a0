import { BlocBase, storeOf, type OptionsArgument } from './bloc-base.js';
import type { Message, OfType } from './bloc-types.js';
import { Dispatcher } from './dispatcher.js';
import type { Handler } from './handler.js';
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
  readonly #dispatcher: Dispatcher<State, Action>;

  /** Sets the initial state. Register handlers after it, and leave work to the `initialize` event. */
  constructor(initialState: State, ...options: OptionsArgument<State, Localization>) {
    super(initialState, ...options);
    const store = storeOf<State, Action>(this);
    store.dispatcher = this.#dispatcher = new Dispatcher(store);
  }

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
    this.#dispatcher.add(event);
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
  settled(type?: Event['type']): Promise<void> {
    return this.#dispatcher.settled(type);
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
    this.#dispatcher.register(
      typeof type === 'string' ? [type] : type,
      handler as Handler<Message, State, Action>,
      options?.transformer as EventTransformer<Message> | undefined,
    );
  }
}
