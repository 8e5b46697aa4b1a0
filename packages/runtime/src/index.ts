/**
 * Blocs, Cubits and what goes with them. This entry imports no React and touches no DOM.
 *
 * @module @de-comp/runtime
 */
// First, so that RxJS comes in one piece at the top of a bundle, which compresses better.
export {
  concurrent,
  debounced,
  droppable,
  restartable,
  sequential,
  throttled,
  type EventTransformer,
} from './core/transformers.js';
export { addAndWait } from './core/add-and-wait.js';
export type { BlocBase, BlocOptions } from './core/bloc-base.js';
export type { ActionOf, AnyBloc, BlocClass, Message, OfType } from './core/bloc-types.js';
export { Bloc } from './core/bloc.js';
export { Cubit } from './core/cubit.js';
export { DisposableHolder, type Releasable } from './core/disposable-holder.js';
export type { EventOutcome, Handler, HandlerContext, HandlerOutcome } from './core/handler.js';
export { localized, type LiveLocalization, type LocalizationInput } from './core/localization.js';
export { neverFreeze } from './core/development.js';
export {
  observeBlocs,
  type BlocObserver,
  type Change,
  type Ignored,
  type Transition,
} from './core/observer.js';
export { failure, success, type Failure, type Result, type StreamResult } from './core/result.js';
export { shallowEqual } from './core/shallow-equal.js';
