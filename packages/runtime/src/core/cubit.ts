import { BlocBase, storeOf } from './bloc-base.js';
import type { Message } from './bloc-types.js';

/**
 * State that changes through methods: for logic too simple to need events.
 *
 * @example
 * ```ts
 * class CounterCubit extends Cubit<number> {
 *   constructor() {
 *     super(0);
 *   }
 *
 *   increment(): void {
 *     this.emit(this.state + 1);
 *   }
 * }
 * ```
 */
export abstract class Cubit<
  State,
  Action extends Message = never,
  Localization = undefined,
> extends BlocBase<State, Action, Localization> {
  /**
   * Makes `state` the current state, unless it equals it. After close it is only reported to `onIgnored`.
   *
   * @param state The next state. In development its plain objects and arrays are frozen, so emit a
   *   changed copy.
   */
  protected emit(state: State): void {
    storeOf<State>(this).emit(state);
  }

  /**
   * Tells the outside that something happened. It arrives after the states emitted before it.
   *
   * @param action One of the Cubit's Actions.
   */
  protected emitAction(action: Action): void {
    storeOf(this).emitAction(action);
  }
}
