import { ActionChannel } from './action-channel.js';
import type { AnyBloc, Message } from './bloc-types.js';
import type { DisposableHolder } from './disposable-holder.js';
import { freeze } from './freeze.js';
import type { HandlerRun } from './handler-run.js';
import { Listeners } from './listeners.js';
import { observers, reportIgnored, tellObservers } from './observer.js';
import { isChainEndless, reportEndlessChain, Turn } from './turn.js';

function tellOfChange(
  bloc: AnyBloc,
  currentState: unknown,
  nextState: unknown,
  event?: Message,
): void {
  if (event) tellObservers('onTransition', bloc, { currentState, event, nextState });
  tellObservers('onChange', bloc, { currentState, nextState });
}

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
  readonly listeners = new Listeners<State>();
  /** Taken during a handler's synchronous part and while notifying: events wait for it. */
  readonly eventTurn = new Turn();
  /** The handlers that `close()` has to cancel and `settled()` has to wait for. */
  running: Set<HandlerRun<State, Action>> | undefined;
  disposables: DisposableHolder | undefined;
  /** Set by `persist`. Hydration and undo both have to tell a restore from other changes. */
  declare restoration?: { readonly state: State; isUnderWay: boolean };
  /** Taken while notifying: later states and Actions wait for it, and so keep their order. */
  readonly #noticeTurn = new Turn();
  readonly #equals: ((a: State, b: State) => boolean) | undefined;
  #actions: ActionChannel<Action> | undefined;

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

  emit(state: State, event?: Message): void {
    if (this.isClosed) return reportIgnored(this.bloc, 'state', state);
    const previous = this.state;
    if (this.#equals ? this.#equals(previous, state) : Object.is(previous, state)) return;
    const noticeTurn = this.#noticeTurn;
    if (noticeTurn.isTaken && isChainEndless()) return reportEndlessChain(this.bloc, 'emit');
    freeze?.(state);
    this.state = state;
    const version = ++this.listeners.version;
    if (noticeTurn.isTaken || !this.eventTurn.isTaken) {
      return this.notify(this.announce.bind(this, version, state, previous, event));
    }
    // `notify` written out for the commonest case, a handler's synchronous part, to spare a closure.
    noticeTurn.isTaken = true;
    try {
      this.announce(version, state, previous, event);
    } finally {
      noticeTurn.end();
    }
  }

  emitAction(action: Action): void {
    if (this.isClosed) return reportIgnored(this.bloc, 'action', action);
    if (this.#noticeTurn.isTaken && isChainEndless())
      return reportEndlessChain(this.bloc, action.type);
    freeze?.(action);
    this.notify(() => this.actions.send(action));
  }

  /** Runs `notice` after those already under way, with events held back. */
  notify(notice: () => void): void {
    this.eventTurn.hold(() => this.#noticeTurn.run(notice));
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    // Transformers are among these. They go first, or each cancelled handler would let the next in.
    this.disposables?.close();
    this.running?.forEach((run) => run.end('cancelled'));
    // What was emitted before the close still reaches every listener.
    this.notify(() => {
      this.#actions?.end();
      this.listeners.end();
      tellObservers('onClose', this.bloc);
    });
  }

  private announce(version: number, nextState: State, currentState: State, event?: Message): void {
    if (observers) tellOfChange(this.bloc, currentState, nextState, event);
    this.listeners.notify(this.bloc, nextState, currentState, version);
  }
}
