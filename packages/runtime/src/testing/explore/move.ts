import type { HeldCall } from '../control/call.js';

/** One thing that can happen next. An order is a list of moves. */
export interface Move {
  readonly kind: 'step' | 'reply' | 'fail' | 'timer';
  /** How `only` writes it: `step 2`, `reply 1` or `fail 1` for the first call, or `timer`. */
  readonly name: string;
  /** The index of the step, or of the call. */
  readonly index: number;
  readonly call?: HeldCall;
  /** Whether the call was made before the first step, like a bloc's first load. */
  readonly isInitial?: boolean;
}

/** Picks the next move from those that are possible, or `undefined` to abandon the order. */
export type Chooser = (moves: readonly Move[]) => Move | undefined;

/** Names moves with their methods, which have to be the same each time that an order is run. */
export function listMoves(moves: readonly Move[]): string {
  const names = moves.map(({ name, call }) => (call ? `${name} (${call.method})` : name));
  return names.join(', ') || 'nothing';
}
