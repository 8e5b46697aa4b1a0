import type { HeldCall } from '../control/call.js';

/** One thing that can happen next. An order is a list of moves. */
export interface Move {
  readonly kind: 'step' | 'reply' | 'fail' | 'timer' | 'pause' | 'long pause';
  /** How `only` writes it: `step 2`, `reply 1` or `fail 1` for the first call, or the kind. */
  readonly name: string;
  /** The index of the step, or of the call. */
  readonly index: number;
  readonly call: HeldCall | undefined;
  /** Whether the call was made before the first step, like a bloc's first load. */
  readonly isInitial: boolean;
}

/**
 * Starts an `only` whose order has calls on earlier results. Without it those are not held, so that
 * a text from before they were still numbers the calls in the same way.
 */
export const deepMarker = 'deep';

/** Picks the next move from those that are possible, or `undefined` to abandon the order. */
export type Chooser = (moves: readonly Move[]) => Move | undefined;

/** Cached, because building and hashing these was much of a move's cost. */
const names: Record<Move['kind'], string[]> = {
  step: [],
  reply: [],
  fail: [],
  timer: ['timer'],
  pause: ['pause'],
  'long pause': ['long pause'],
};

export function createMove(
  kind: Move['kind'],
  index: number,
  call?: HeldCall,
  isInitial = false,
): Move {
  return { kind, name: (names[kind][index] ??= `${kind} ${index + 1}`), index, call, isInitial };
}

/** What has to be the same about a move each time that an order is run. */
export interface MoveLabel {
  readonly name: string;
  readonly call: { readonly method: string } | undefined;
}

export function listMoves(moves: readonly MoveLabel[]): string {
  const labels = moves.map(({ name, call }) => (call ? `${name} (${call.method})` : name));
  return labels.join(', ') || 'nothing';
}
