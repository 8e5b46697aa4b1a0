import { storeOf } from '../core/bloc-base.js';
import type { AnyBloc } from '../core/bloc-types.js';
import { Cubit } from '../core/cubit.js';
import { mistake } from '../core/observer.js';
import { shallowEqual } from '../core/shallow-equal.js';

/** How much history {@link replay} keeps, and of what. */
export interface ReplayOptions<State> {
  /** The most steps that can be undone. 100 by default; `Infinity` is allowed. */
  limit?: number;
  /** Whether a state is one to come back to. Undo and redo step over the others, such as "loading". */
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
  readonly #bloc: AnyBloc<State>;
  readonly #limit: number;
  readonly #filter: (state: State) => boolean;
  #past: State[] = [];
  #future: State[] = [];
  #isTravelling = false;

  /** @internal */
  constructor(bloc: AnyBloc<State>, { limit = 100, filter = () => true }: ReplayOptions<State>) {
    super({ canUndo: false, canRedo: false }, { equals: shallowEqual });
    this.#bloc = bloc;
    this.#limit = limit;
    this.#filter = filter;
    // Closing the bloc closes this, and closing this lets go of the bloc.
    this.disposables.add(
      storeOf(bloc).listeners.add(
        (_, previous) => this.#record(previous),
        () => this.close(),
      ),
    );
    this.disposables.add(() => this.#forget());
    if (bloc.isClosed) this.close();
  }

  /** Goes back one step, if there is one. It cancels no running handler. */
  undo(): void {
    this.#inTurn(() => this.#travel(this.#past, this.#future));
  }

  /** Takes back the last undo. Any other change of state ends the chance to. */
  redo(): void {
    this.#inTurn(() => this.#travel(this.#future, this.#past));
  }

  /** Forgets the history and keeps the current state. */
  clear(): void {
    this.#inTurn(() => this.#forget());
  }

  /** Waits as an event would, so that every change so far is in the history. */
  #inTurn(work: () => void): void {
    storeOf(this.#bloc).eventTurn.run(() => {
      if (this.isClosed) return;
      try {
        work();
      } catch (error) {
        this.addError(error);
      }
      this.#publish();
    });
  }

  #travel(from: State[], to: State[]): void {
    if (from.length === 0) return;
    this.#remember(this.#bloc.state, to);
    this.#isTravelling = true;
    try {
      storeOf(this.#bloc).emit(from.pop() as State);
    } finally {
      this.#isTravelling = false;
    }
  }

  #record(previous: State): void {
    if (this.#isTravelling) {
      // Only the first change is the step itself. Any other is a listener's answer to it.
      this.#isTravelling = false;
    } else if (!storeOf(this.#bloc).restoration?.isUnderWay) {
      this.#future = [];
      this.#remember(previous, this.#past);
      this.#publish();
    }
  }

  #remember(state: State, history: State[]): void {
    if (!this.#filter(state)) return;
    history.push(state);
    if (history.length > this.#limit) history.shift();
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
 * Records a bloc's states so that they can be undone and redone. A state restored by `persist` is
 * not a step, and `persist` saves an undo like any other change. The history closes with the bloc.
 *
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
    throw mistake(
      bloc,
      `replay got the limit ${limit}. Use a whole number from 0 up, or Infinity.`,
    );
  }
  return new Replay(bloc, options);
}
