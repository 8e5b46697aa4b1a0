import { ActionChannel } from './action-channel.js';
import type { AnyBloc, Message } from './bloc-types.js';
import type { Dispatcher } from './dispatcher.js';
import { DisposableHolder } from './disposable-holder.js';
import { freeze } from './freeze.js';
import { Listeners } from './listeners.js';
import { observers, reportError, reportIgnored, tellObservers } from './observer.js';
import { chainIsEndless, Turn } from './turn.js';

/**
 * A bloc's state and its way out. It is apart from the bloc so that a subclass may name its own
 * members freely, and so that hot code meets one shape however many bloc classes an app has.
 */
export class Store<State = unknown, Action extends Message = Message> {
  readonly bloc: AnyBloc;
  state: State;
  /** A contract, or a live one. */
  readonly localization: unknown;
  isClosed = false;
  /** A Cubit has none. */
  dispatcher: Dispatcher<State, Action> | undefined;
  readonly listeners = new Listeners<State>();
  /** Taken during a handler's synchronous part and while notifying: events wait for it. */
  readonly eventTurn = new Turn();
  /** Taken while notifying: later states and Actions wait for it, and so keep their order. */
  readonly #noticeTurn = new Turn();
  readonly #equals: ((a: State, b: State) => boolean) | undefined;
  #actions: ActionChannel<Action> | undefined;
  #disposables: DisposableHolder | undefined;

  constructor(
    bloc: AnyBloc,
    state: State,
    options?: { localization?: unknown; equals?: (a: State, b: State) => boolean },
  ) {
    freeze?.(state);
    this.bloc = bloc;
    this.state = state;
    this.localization = options?.localization;
    this.#equals = options?.equals;
  }

  get actions(): ActionChannel<Action> {
    return (this.#actions ??= new ActionChannel(this));
  }

  get disposables(): DisposableHolder {
    this.#disposables ??= new DisposableHolder((error) => reportError(this.bloc, error));
    if (this.isClosed) this.#disposables.close();
    return this.#disposables;
  }

  emit(state: State, event?: Message): void {
    if (this.isClosed) return reportIgnored(this.bloc, 'state', state);
    const previous = this.state;
    if (this.#equals ? this.#equals(previous, state) : Object.is(previous, state)) return;
    const mustWait = this.#noticeTurn.isTaken;
    if (mustWait && chainIsEndless(this.bloc, 'emit')) return;
    freeze?.(state);
    this.state = state;
    const version = ++this.listeners.version;
    if (mustWait) return this.notify(this.#announce.bind(this, version, state, previous, event));

    // This is `notify` written out, which spares the commonest path a closure.
    const ownsEventTurn = this.eventTurn.take();
    this.#noticeTurn.take();
    try {
      this.#announce(version, state, previous, event);
    } finally {
      this.#noticeTurn.end();
      if (ownsEventTurn) this.eventTurn.end();
    }
  }

  emitAction(action: Action): void {
    if (this.isClosed) return reportIgnored(this.bloc, 'action', action);
    if (this.#noticeTurn.isTaken && chainIsEndless(this.bloc, action.type)) return;
    freeze?.(action);
    this.notify(() => this.actions.send(action));
  }

  /** Runs `notice` after those already under way, with events held back. */
  notify(notice: () => void): void {
    const ownsEventTurn = this.eventTurn.take();
    try {
      this.#noticeTurn.run(notice);
    } finally {
      if (ownsEventTurn) this.eventTurn.end();
    }
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.dispatcher?.cancelAll();
    this.#disposables?.close();
    // What was emitted before the close still reaches every listener.
    this.notify(() => {
      this.#actions?.end();
      this.listeners.end();
      tellObservers('onClose', this.bloc);
    });
  }

  #announce(version: number, nextState: State, currentState: State, event?: Message): void {
    if (observers) {
      if (event) tellObservers('onTransition', this.bloc, { currentState, event, nextState });
      tellObservers('onChange', this.bloc, { currentState, nextState });
    }
    this.listeners.notify(this.bloc, version, nextState, currentState);
  }
}
