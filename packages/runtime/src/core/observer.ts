import { isCopy } from './bloc-copy.js';
import type { AnyBloc, Message } from './bloc-types.js';
import { dev } from './development.js';
import type { HandlerOutcome } from './handler.js';

/** A step from one state to the next. */
export interface Change {
  /** The state before. */
  readonly currentState: unknown;
  /** The state after. */
  readonly nextState: unknown;
}

/** A {@link Change} together with the event that caused it. */
export interface Transition extends Change {
  /** The event whose handler emitted the state. */
  readonly event: Message;
}

/**
 * Something that was discarded. It came after `close()` or from a cancelled handler, or is an event
 * that a transformer still held when it failed or the bloc closed.
 */
export interface Ignored {
  /** What sort of thing it was. */
  readonly kind: 'event' | 'state' | 'action';
  /** The event, state or Action itself. */
  readonly value: unknown;
}

/** Hears about every Bloc and Cubit. For one event the order is: event, transition, change, done. */
export interface BlocObserver {
  /** A bloc is being built. Its own constructor has not run yet. */
  onCreate?(bloc: AnyBloc): void;
  /** @internal For the devtools. An event was queued, by the code that is running now. */
  onQueued?(bloc: AnyBloc, event: Message): void;
  /** An event goes to its handler, or to the handler's transformer. */
  onEvent?(bloc: AnyBloc, event: Message): void;
  /** A handler changed the state. Cubits have no transitions. */
  onTransition?(bloc: AnyBloc, transition: Transition): void;
  /** The state changed. */
  onChange?(bloc: AnyBloc, change: Change): void;
  /** An Action was emitted, whether or not anyone listens yet. */
  onAction?(bloc: AnyBloc, action: Message): void;
  /** @internal For the devtools. An Action's listeners are about to run or, with no `action`, have run. */
  onDelivery?(bloc: AnyBloc, action: Message | undefined): void;
  /** A handler ended. An event that a transformer drops starts no handler, so it has no end. */
  onDone?(bloc: AnyBloc, event: Message, outcome: HandlerOutcome): void;
  /** An event, state or Action was discarded. */
  onIgnored?(bloc: AnyBloc, ignored: Ignored): void;
  /** Something failed. While no observer has this method, errors go to `console.error`. */
  onError?(bloc: AnyBloc, error: unknown): void;
  /** A bloc closed. */
  onClose?(bloc: AnyBloc): void;
}

/** Replaced on each change, so that a loop over it is safe. */
let observers: readonly BlocObserver[] = [];

/**
 * Adds an observer of all blocs.
 *
 * @param observer An object with any of the methods of {@link BlocObserver}.
 * @returns The function that removes it.
 * @remarks
 * - Once any observer has `onError`, errors no longer go to `console.error`.
 * - It hears every bloc of the process. On a server, add it once and not for each request.
 * @example
 * ```ts
 * const stop = observeBlocs({
 *   onError: (bloc, error) => crashReporter.send(bloc.constructor.name, error),
 * });
 * ```
 */
export function observeBlocs(observer: BlocObserver): () => void {
  observers = [...observers, observer];
  dev?.noteObservers(true);
  let isObserving = true;
  return () => {
    if (!isObserving) return;
    isObserving = false;
    const position = observers.indexOf(observer);
    observers = observers.filter((_, index) => index !== position);
    dev?.noteObservers(observers.length > 0);
  };
}

export function getObservers(): readonly BlocObserver[] {
  return observers;
}

/** Whether any observer has a method. Code that runs for each event asks first, as that is cheaper. */
export function isObserved(getMethod: (observer: BlocObserver) => unknown): boolean {
  return observers.some(getMethod);
}

/** Calls the method `name` of every observer. What one throws or rejects with goes to `onError`. */
export function notifyObservers<Name extends keyof BlocObserver>(
  name: Name,
  ...args: Parameters<Required<BlocObserver>[Name]>
): void {
  if (isCopy(args[0])) return;
  const report = (error: unknown): void =>
    name === 'onError' ? console.error(error) : reportError(args[0], error);
  for (const observer of observers) {
    try {
      const method = observer[name] as ((...values: unknown[]) => unknown) | undefined;
      const result = method?.apply(observer, args);
      if (result instanceof Promise) (dev?.trackPromise(result) ?? result).catch(report);
    } catch (error) {
      report(error);
    }
  }
}

export function reportIgnored(bloc: AnyBloc, kind: Ignored['kind'], value: unknown): void {
  notifyObservers('onIgnored', bloc, { kind, value });
}

/** Sends an error to the observers' `onError`, or to the console if none has that method. */
export function reportError(bloc: AnyBloc, error: unknown): void {
  if (isObserved((each) => each.onError)) notifyObservers('onError', bloc, error);
  else console.error(error);
}

/** If a listener returned a promise, reports its rejection. */
export function reportRejection(bloc: AnyBloc, result: unknown): void {
  // Not any thenable: calling `then` on a query builder would run its query.
  if (!(result instanceof Promise)) return;
  (dev?.trackPromise(result) ?? result).catch((error) => reportError(bloc, error));
}
