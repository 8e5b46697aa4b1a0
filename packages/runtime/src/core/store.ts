import { Observable } from 'rxjs';
import type { AnyBloc, Message } from './bloc-types.js';
import { dev } from './development.js';
import type { DisposableHolder } from './disposable-holder.js';
import { misuseError } from './errors.js';
import type { Run } from './handler.js';
import {
  isObserved,
  notifyObservers,
  reportError,
  reportIgnored,
  reportRejection,
} from './observer.js';
import { shouldReportCycle, TaskQueue } from './task-queue.js';

/**
 * Holds a bloc's state and notifies its listeners. It is separate from the bloc so that a subclass
 * may name its members freely.
 */
export class Store<State = unknown, Action extends Message = Message> {
  readonly bloc: AnyBloc;
  state: State;
  /** A fixed or a live localization. */
  readonly localization: unknown;
  readonly equals: (a: State, b: State) => boolean;
  isClosed = false;
  readonly listeners = new Listeners<State>();
  /** Busy during a handler's synchronous part and while notifying. Events added then wait in it. */
  readonly eventQueue = new TaskQueue();
  /** The handlers that `close()` has to cancel and `settled()` has to wait for. */
  running: Set<Run> | undefined;
  disposables: DisposableHolder | undefined;
  /** For `persist` and `replay`, which must see a change at once, even if listeners get it later. */
  onCommit?: (state: State, previous: State) => void;
  /** Set by `persist` after a restore. Its result gives the state that a server would have. */
  captureServerState?: (create?: () => unknown) => () => State;
  /** Development only. Hot reload drops the states that would undo the one that it carried over. */
  skipsState?: (state: State, event: Message | undefined) => boolean;
  /** Busy while listeners run. States and Actions emitted then wait in it, and so keep their order. */
  readonly #notifyQueue = new TaskQueue();
  #actions: ActionChannel<Action> | undefined;

  constructor(
    bloc: AnyBloc,
    state: State,
    options?: { localization?: unknown; equals?: (a: State, b: State) => boolean },
  ) {
    dev?.freeze(state);
    this.bloc = bloc;
    this.state = state;
    this.localization = options?.localization;
    this.equals = options?.equals ?? Object.is;
  }

  get actions(): ActionChannel<Action> {
    return (this.#actions ??= new ActionChannel(this));
  }

  emit(nextState: State, event?: Message): void {
    const { bloc, state: currentState } = this;
    if (this.isClosed) return reportIgnored(bloc, 'state', nextState);
    if (dev && this.skipsState?.(nextState, event)) return;
    if (this.equals(currentState, nextState)) return;
    // For a handler's synchronous part, `add` has looked for a cycle already.
    const isChecked = this.eventQueue.isBusy && !this.#notifyQueue.isBusy;
    if (!isChecked && this.stopCycle(this.#notifyQueue, 'emit')) return;
    dev?.freeze(nextState);
    this.state = nextState;
    const version = ++this.listeners.version;
    this.onCommit?.(nextState, currentState);
    this.notify(() => {
      if (isObserved((each) => each.onTransition ?? each.onChange)) {
        if (event) notifyObservers('onTransition', bloc, { currentState, event, nextState });
        notifyObservers('onChange', bloc, { currentState, nextState });
      }
      this.listeners.notify(bloc, nextState, currentState, version);
    });
  }

  emitAction(action: Action): void {
    if (this.isClosed) return reportIgnored(this.bloc, 'action', action);
    if (this.stopCycle(this.#notifyQueue, action.type)) return;
    dev?.freeze(action);
    this.notify(() => this.actions.emit(action));
  }

  /** Runs `task` after the notifications that are under way. Events added meanwhile are queued. */
  notify(task: () => void): void {
    if (this.eventQueue.isBusy) this.#notifyQueue.run(task);
    else this.eventQueue.batch(() => this.#notifyQueue.run(task));
  }

  /** Whether more work for `queue` has to be refused as an endless cycle. If so, it reports that. */
  stopCycle(queue: TaskQueue, subject: string): boolean {
    if (!queue.isInCycle) return false;
    if (shouldReportCycle())
      reportError(this.bloc, misuseError(this.bloc, 'endless chain', subject));
    return true;
  }

  /** A list of listeners as an Observable, which completes when the bloc closes. */
  toObservable<Value>(source: Pick<Listeners<Value>, 'add'>): Observable<Value> {
    return new Observable((subscriber) => {
      const end = (): void => subscriber.complete();
      return this.isClosed ? end() : source.add((value) => subscriber.next(value), end);
    });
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
      notifyObservers('onClose', this.bloc);
    });
  }
}

type Listener<Value> = (value: Value, previous: Value) => unknown;

/** A list of listeners, each of which gets only the values that came after it subscribed. */
export class Listeners<Value> {
  /** Counts the values so far. */
  version = 0;
  #entries: Set<{ next: Listener<Value>; onEnd?: () => void; since: number }> | undefined;

  get size(): number {
    return this.#entries?.size ?? 0;
  }

  /** Returns the function that removes the listener. */
  add(next: Listener<Value>, onEnd?: () => void): () => void {
    const entry = { next, onEnd, since: this.version };
    (this.#entries ??= new Set()).add(entry);
    return () => void this.#entries?.delete(entry);
  }

  notify(bloc: AnyBloc, value: Value, previous: Value, version = ++this.version): void {
    if (!this.#entries) return;
    for (const { next, since } of this.#entries) {
      try {
        if (since < version) reportRejection(bloc, next(value, previous));
      } catch (error) {
        reportError(bloc, error);
      }
    }
  }

  end(): void {
    this.#entries?.forEach((entry) => entry.onEnd?.());
    this.#entries = undefined;
  }
}

/** Delivers a bloc's Actions, and buffers up to 100 that come while nobody listens. */
class ActionChannel<Action extends Message> {
  readonly #store: Pick<Store, 'bloc' | 'notify'>;
  readonly #listeners = new Listeners<Action>();
  readonly #buffer: Action[] = [];

  constructor(store: Pick<Store, 'bloc' | 'notify'>) {
    this.#store = store;
  }

  /** Returns the function that removes the listener. */
  add(listener: Listener<Action>, onEnd?: () => void): () => void {
    // A microtask later, so that all components that mount together are listening by then.
    if (this.#buffer.length) queueMicrotask(() => this.#store.notify(() => this.#flush()));
    return this.#listeners.add(listener, onEnd);
  }

  emit(action: Action): void {
    const { bloc } = this.#store;
    notifyObservers('onAction', bloc, action);
    // If earlier Actions are waiting for that microtask, this one waits with them.
    if (this.#buffer.push(action) === 1 || !this.#listeners.size) this.#flush();
    if (this.#buffer.length)
      dev?.warnIfUnhandled(bloc, action, () => this.#buffer.includes(action));
  }

  end(): void {
    this.#flush(0);
    this.#listeners.end();
  }

  /** Delivers the buffered Actions while anyone listens, and then discards all but `limit`. */
  #flush(limit = 100): void {
    const { bloc } = this.#store;
    while (this.#buffer.length > (this.#listeners.size ? 0 : limit)) {
      const action = this.#buffer.shift()!;
      if (this.#listeners.size) {
        notifyObservers('onDelivery', bloc, action);
        this.#listeners.notify(bloc, action, action);
        notifyObservers('onDelivery', bloc, undefined);
      } else {
        dev?.warnOfDiscardedAction(bloc, action);
        reportIgnored(bloc, 'action', action);
      }
    }
  }
}
