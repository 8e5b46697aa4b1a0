/**
 * Undo and redo for any Bloc or Cubit.
 *
 * @module @de-comp/runtime/replay
 */
export { replay, type Replay, type ReplayOptions, type ReplayState } from './replay.js';
