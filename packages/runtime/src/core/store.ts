import { ActionChannel } from './action-channel.js';
import type { AnyBloc, Message } from './bloc-types.js';
import { stopCycle } from './cycle-detector.js';
import { devFreeze } from './development.js';
import type { DisposableHolder } from './disposable-holder.js';
import type { HandlerRun } from './handler-run.js';
import { Listeners } from './listeners.js';
import { notifyChange, notifyClose, notifyIgnored } from './observer.js';
import { TaskQueue } from './task-queue.js';

/**
 * Holds a bloc's state and notifies its listeners. It is separate from the bloc so that a subclass
 * may name its members freely, and so that hot code sees one object shape for all bloc classes.
 */
export class Store<State = unknown, Action extends Message = Message> {
  declare readonly bloc: AnyBloc;
  declare state: State;
  /** A fixed or a live localization. */
  declare readonly localization: unknown;
  declare readonly equals: (a: State, b: State) => boolean;
  isClosed = false;
  readonly listeners = new Listeners<State>();
  /** Busy during a handler's synchronous part and while notifying. Events added then wait in it. */
  readonly eventQueue = new TaskQueue();
  /** The handlers that `close()` has to cancel and `settled()` has to wait for. */
  running: Set<HandlerRun<State, Action>> | undefined;
  declare disposables?: DisposableHolder;
  /** For `persist` and `replay`, which must see a change at once, even if listeners get it later. */
  declare onCommit?: (state: State, previous: State) => void;
  /** Set by `persist` after a restore. Its result gives the state that a server would have. */
  declare captureServerState?: (create?: () => unknown) => () => State;
  /** Busy while listeners run. States and Actions emitted then wait in it, and so keep their order. */
  readonly #notifyQueue = new TaskQueue();
  #actions: ActionChannel<Action> | undefined;

  constructor(
    bloc: AnyBloc,
    state: State,
    options?: { localization?: unknown; equals?: (a: State, b: State) => boolean },
  ) {
    devFreeze?.(state);
    this.bloc = bloc;
    this.state = state;
    this.localization = options?.localization;
    this.equals = options?.equals ?? Object.is;
  }

  get actions(): ActionChannel<Action> {
    return (this.#actions ??= new ActionChannel(this));
  }

  emit(state: State, event?: Message): void {
    if (this.isClosed) return notifyIgnored?.(this.bloc, 'state', state);
    const previous = this.state;
    if (this.equals(previous, state)) return;
    const notifyQueue = this.#notifyQueue;
    const isFastPath = this.eventQueue.isBusy && !notifyQueue.isBusy;
    if (!isFastPath && stopCycle(this.bloc, 'emit', notifyQueue.load)) return;
    devFreeze?.(state);
    this.state = state;
    const version = ++this.listeners.version;
    this.onCommit?.(state, previous);
    if (!isFastPath) return this.notify(this.#announce.bind(this, version, state, previous, event));
    // `notify` inlined for the common case, a handler's synchronous part, to avoid a closure.
    notifyQueue.isBusy = true;
    try {
      this.#announce(version, state, previous, event);
    } finally {
      notifyQueue.flush();
    }
  }

  emitAction(action: Action): void {
    if (this.isClosed) return notifyIgnored?.(this.bloc, 'action', action);
    if (stopCycle(this.bloc, action.type, this.#notifyQueue.load)) return;
    devFreeze?.(action);
    this.notify(() => this.actions.emit(action));
  }

  /** Runs `task` after the notifications that are under way. Events added meanwhile are queued. */
  notify(task: () => void): void {
    this.eventQueue.batch(() => this.#notifyQueue.run(task));
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    // Transformers are among these. They close first, or they would start their next events.
    this.disposables?.close();
    this.running?.forEach((run) => run.end('cancelled'));
    // What was emitted before the close still reaches every listener.
    this.notify(() => {
      this.#actions?.end();
      this.listeners.end();
      notifyClose?.(this.bloc);
    });
  }

  #announce(version: number, nextState: State, currentState: State, event?: Message): void {
    notifyChange?.(this.bloc, currentState, nextState, event);
    this.listeners.notify(this.bloc, nextState, currentState, version);
  }
}
