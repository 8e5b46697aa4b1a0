import type { AnyBloc, Message } from './bloc-types.js';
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

/** Something that came too late: after `close()`, or from a cancelled handler. */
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
  /** @internal An event has to wait. Whatever runs now is its cause, and is over by `onEvent`. */
  onQueued?(bloc: AnyBloc, event: Message): void;
  /** An event goes to its handler, or to the handler's transformer. */
  onEvent?(bloc: AnyBloc, event: Message): void;
  /** A handler changed the state. Cubits have no transitions. */
  onTransition?(bloc: AnyBloc, transition: Transition): void;
  /** The state changed. */
  onChange?(bloc: AnyBloc, change: Change): void;
  /** An Action was emitted, whether or not anyone listens yet. */
  onAction?(bloc: AnyBloc, action: Message): void;
  /** A handler ended. An event that a transformer drops starts no handler, so it has no end. */
  onDone?(bloc: AnyBloc, event: Message, outcome: HandlerOutcome): void;
  /** An event, state or Action was discarded. */
  onIgnored?(bloc: AnyBloc, ignored: Ignored): void;
  /** Something failed. While no observer has this method, errors go to `console.error`. */
  onError?(bloc: AnyBloc, error: unknown): void;
  /** A bloc closed. */
  onClose?(bloc: AnyBloc): void;
}

/** Replaced on each change, so that a loop over it is safe. Absent while there is no observer. */
export let observers: readonly BlocObserver[] | undefined;

/**
 * Adds an observer of all blocs.
 *
 * @returns The function that removes it.
 * @example
 * ```ts
 * const stop = observeBlocs({
 *   onError: (bloc, error) => crashReporter.send(bloc.constructor.name, error),
 * });
 * ```
 */
export function observeBlocs(observer: BlocObserver): () => void {
  observers = [...(observers ?? []), observer];
  let isObserving = true;
  return () => {
    if (!isObserving || !observers) return;
    isObserving = false;
    const position = observers.indexOf(observer);
    const others = observers.filter((_, index) => index !== position);
    observers = others.length > 0 ? others : undefined;
  };
}

export function tellObservers<Name extends keyof BlocObserver>(
  name: Name,
  ...args: Parameters<Required<BlocObserver>[Name]>
): void {
  // Lets a bundler drop the rest from an app that installs no observer.
  if (!observers) return;
  for (const observer of observers) {
    try {
      (observer[name] as ((...values: unknown[]) => void) | undefined)?.(...args);
    } catch (error) {
      if (name === 'onError') console.error(error);
      else reportError(args[0], error);
    }
  }
}

export function reportError(bloc: AnyBloc, error: unknown): void {
  if (observers?.some((observer) => observer.onError)) tellObservers('onError', bloc, error);
  else console.error(error);
}

export function reportIgnored(bloc: AnyBloc, kind: Ignored['kind'], value: unknown): void {
  tellObservers('onIgnored', bloc, { kind, value });
}

/** An error for a mistake in a bloc's use. The message should end with the fix. */
export function mistake(bloc: AnyBloc, message: string): Error {
  return new Error(`${bloc.constructor.name}: ${message}`);
}
