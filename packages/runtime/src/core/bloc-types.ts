import type { Observable } from 'rxjs';

/** The shape of every Event and Action: a plain object with a `type`. */
export interface Message {
  /** Names what happened, such as `'citySelected'`. */
  readonly type: string;
}

/**
 * The members of an Event or Action union that have the given type.
 *
 * @example
 * ```ts
 * type DaySelected = OfType<ForecastEvent, 'daySelected'>;
 * ```
 */
export type OfType<Union extends Message, Type extends string> = Union extends unknown
  ? Type extends Union['type']
    ? Union
    : never
  : never;

/** Any Bloc or Cubit, seen from outside. Narrow it with a state type: `AnyBloc<number>`. */
export interface AnyBloc<State = unknown> {
  /** The current state. */
  readonly state: State;
  /** Whether `close()` has been called. */
  readonly isClosed: boolean;
  /** The localization contract, in the current language. */
  readonly localization: unknown;
  /** Later states. */
  readonly stream: Observable<State>;
  /** The Actions. */
  readonly actions: Observable<Message>;
  /** Calls `listener` with each later state. Returns the function that unsubscribes. */
  subscribe(listener: (state: State, previous: State) => void): () => void;
  /** Ends the bloc's work for good. */
  close(): void;
}

/** The class of a Bloc or Cubit, whatever its constructor takes. */
export type BlocClass<Instance extends AnyBloc = AnyBloc> = abstract new (
  ...args: never[]
) => Instance;

/** The union of the Actions that a Bloc or Cubit emits. */
export type ActionOf<Instance extends AnyBloc> =
  Instance['actions'] extends Observable<infer Action extends Message> ? Action : never;

/** Keeps TypeScript from inferring `T` from this position. The built-in `NoInfer` needs 5.4. */
export type NoInfer<T> = [T][T extends unknown ? 0 : never];
