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
  /** @internal An event was queued. Its cause is the code that runs now, not the code at `onEvent`. */
  onQueued?(bloc: AnyBloc, event: Message): void;
  /** An event goes to its handler, or to the handler's transformer. */
  onEvent?(bloc: AnyBloc, event: Message): void;
  /** @internal A transformer passed `replacement` to the handler in place of `event`. */
  onReplaced?(bloc: AnyBloc, event: Message, replacement: Message): void;
  /** @internal A transformer dropped an event on purpose, as `droppable` and `debounced` do. */
  onDropped?(bloc: AnyBloc, event: Message): void;
  /** A handler changed the state. Cubits have no transitions. */
  onTransition?(bloc: AnyBloc, transition: Transition): void;
  /** The state changed. */
  onChange?(bloc: AnyBloc, change: Change): void;
  /** An Action was emitted, whether or not anyone listens yet. */
  onAction?(bloc: AnyBloc, action: Message): void;
  /** @internal An Action's listeners are about to run or, with no `action`, have run. */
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
