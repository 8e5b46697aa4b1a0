import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc, NoInfer } from '../core/bloc-types.js';
import { Cubit } from '../core/cubit.js';
import { usageError } from '../core/errors.js';
import { shallowEqual } from '../core/shallow-equal.js';
import type { Store } from '../core/store.js';
import { onBaseline } from './baseline.js';
import { onCommit } from './on-commit.js';
import { isSameData } from '../core/same-data.js';

/** How much history {@link replay} keeps, and of what. */
export interface ReplayOptions<State> {
  /** The most steps that can be undone. 100 by default; `Infinity` is allowed. */
  limit?: number;
  /**
   * Whether a state is one to come back to. Undo and redo step over the others, such as "loading".
   * By default, every state is one.
   */
  filter?: (state: State) => boolean;
}

/** What the undo and redo buttons need to know. */
export interface ReplayState {
  /** Whether there is an earlier state to go back to. */
  readonly canUndo: boolean;
  /** Whether there is an undone state to return to. */
  readonly canRedo: boolean;
}

/** A bloc's history, made by {@link replay}. It is a Cubit, so `useBlocState` can read it. */
export class Replay<State = unknown> extends Cubit<ReplayState> {
  readonly #store: Store<State>;
  readonly #limit: number;
  readonly #filter: (state: State) => boolean;
  #past: State[] = [];
  #future: State[] = [];
  /** The state that an undo, a redo or a restore is about to emit. It is not a new step. */
  #expected: { state: unknown } | undefined;

  /** @internal */
  constructor(bloc: AnyBloc<State>, { limit = 100, filter = () => true }: ReplayOptions<State>) {
    super({ canUndo: false, canRedo: false }, { equals: shallowEqual });
    const store = (this.#store = storeOf(bloc));
    this.#limit = limit;
    this.#filter = filter;
    onCommit(store, (state, previous) => this.#record(state, previous));
    this.disposables.add(
      onBaseline(store, (state) => {
        this.#expected = { state };
        this.#forget();
        // A baseline that equals the current state is skipped, so no listener will publish it.
        if (this.#isSame(store.state, state as State)) this.#publish();
      }),
    );
    this.disposables.add(bloc.subscribe(() => this.#publish()));
    this.disposables.add(() => this.#forget());
    this.disposables.add(bloc.stream.subscribe({ complete: () => this.close() }));
  }

  /** Goes back one step, if there is one, before it returns. It cancels no running handler. */
  undo(): void {
    this.#move(this.#past, this.#future);
  }

  /** Takes back the last undo. Any other change of state ends the chance to. */
  redo(): void {
    this.#move(this.#future, this.#past);
  }

  /** Forgets the history and keeps the current state. */
  clear(): void {
    this.#forget();
    this.#publish();
  }

  #move(from: State[], to: State[]): void {
    if (from.length === 0 || this.#store.isClosed) return;
    try {
      this.#remember(this.#store.state, to);
      const state = from.pop() as State;
      this.#expected = { state };
      this.#store.emit(state);
    } catch (error) {
      this.addError(error);
    }
    this.#publish();
  }

  #record(state: State, previous: State): void {
    const expected = this.#expected;
    this.#expected = undefined;
    if (this.isClosed || (expected && Object.is(expected.state, state))) return;
    try {
      if (this.#isSame(previous, state)) return;
      this.#future = [];
      const past = this.#past;
      if (this.#remember(previous, past) || past.length === 0) return;
      // States that the filter left out have led back to the last step, which is now empty.
      if (this.#isSame(past[past.length - 1] as State, state)) past.pop();
    } catch (error) {
      this.addError(error);
    }
  }

  /** Returns whether the filter accepted the state. */
  #remember(state: State, history: State[]): boolean {
    if (!this.#filter(state)) return false;
    history.push(state);
    if (history.length > this.#limit) history.shift();
    return true;
  }

  #isSame(a: State, b: State): boolean {
    return this.#store.equals?.(a, b) || isSameData(a, b);
  }

  #forget(): void {
    this.#past = [];
    this.#future = [];
  }

  #publish(): void {
    if (this.isClosed) return;
    this.emit({ canUndo: this.#past.length > 0, canRedo: this.#future.length > 0 });
  }
}

/**
 * Records a bloc's states so that they can be undone and redone.
 *
 * @param bloc The Bloc or Cubit whose states to record.
 * @param options How much history to keep, and of what.
 * @returns A {@link Replay}, with `undo` and `redo`. It closes with the bloc.
 * @throws If `limit` is neither a whole number from 0 up nor `Infinity`.
 * @remarks
 * - A state with the same content as the last is not a step.
 * - The history starts again when `persist` restores a state, and `persist` saves an undo like any
 *   other change.
 * @example
 * ```ts
 * class NoteCubit extends Cubit<string> {
 *   readonly history = replay(this, { limit: 50 });
 *
 *   constructor() {
 *     super('');
 *   }
 * }
 *
 * const { canUndo } = useBlocState(note.history);
 * note.history.undo();
 * ```
 */
export function replay<State>(
  bloc: AnyBloc<State>,
  options: ReplayOptions<NoInfer<State>> = {},
): Replay<State> {
  const { limit = 0 } = options;
  if (limit < 0 || (limit !== Infinity && !Number.isInteger(limit))) {
    throw usageError(
      bloc,
      `replay got the limit ${limit}. Use a whole number from 0 up, or Infinity.`,
    );
  }
  return new Replay(bloc, options);
}
