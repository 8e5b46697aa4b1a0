import { listMoves, type Chooser, type Move } from './move.js';
import type { Strategy } from './order-tree.js';

function highest(moves: readonly Move[], score: (move: Move) => number): Move {
  return moves.reduce((best, move) => (score(move) > score(best) ? move : best));
}

/** Each reply arrives before the next step, and none fails: the order that a developer tries. */
export const calm: Strategy = (moves) =>
  highest(
    moves,
    ({ kind }) => ({ reply: 3, timer: 2, step: 1, fail: 0, pause: 0, 'long pause': 0 })[kind],
  );

/** Runs every step before any reply, so that as many calls as possible overlap. */
function overlapping(
  first: 'newest' | 'oldest',
  failing: 'none' | 'first call' | 'first reply' | 'all',
): Strategy {
  let firstCall: number | undefined;
  let hasReplied = false;
  const shouldFail = ({ index, isInitial }: Move): boolean => {
    if (isInitial || failing === 'none') return false;
    return failing === 'all' || (failing === 'first call' ? index === firstCall : !hasReplied);
  };
  const score = (move: Move): number => {
    if (move.kind.endsWith('pause')) return -3;
    if (!move.call) return move.kind === 'timer' ? 3 : 2;
    if ((move.kind === 'fail') !== shouldFail(move)) return -2;
    // The steps usually mean nothing until the first load is there.
    if (move.isInitial) return 4;
    return (first === 'newest' ? -1 : 1) / (move.index + 1);
  };
  return (moves) => {
    firstCall ??= moves.find(({ call, isInitial }) => call && !isInitial)?.index;
    const move = highest(moves, score);
    hasReplied ||= move.call !== undefined && !move.isInitial;
    return move;
  };
}

/** A linear congruential generator. Its high bits are random enough for picking moves. */
function createRandom(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b9);
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Each order gets its own odds, so a sample has hasty users and slow ones, few failures and many. */
function randomStrategy(random: () => number): Strategy {
  const between = (low: number, high: number): number => low * (high / low) ** random();
  const weights = {
    reply: 1,
    step: between(0.3, 8),
    timer: between(0.3, 8),
    fail: between(0.1, 1.5),
    pause: 0.5,
    'long pause': 0.5,
  };
  return (moves) => {
    let position = random() * moves.reduce((sum, { kind }) => sum + weights[kind], 0);
    return moves.find(({ kind }) => (position -= weights[kind]) < 0) ?? (moves[0] as Move);
  };
}

/** Returns a function that gives the strategy for each next order: the likeliest races first. */
export function createStrategies(seed: number, canFail: boolean): () => Strategy {
  const random = createRandom(seed);
  const opening = [
    ...(canFail ? [overlapping('newest', 'first call')] : []),
    overlapping('newest', 'none'),
    ...(canFail ? [overlapping('oldest', 'all'), overlapping('newest', 'first reply')] : []),
    overlapping('oldest', 'none'),
    calm,
  ];
  return () => opening.shift() ?? randomStrategy(random);
}

/** Makes the named moves, and then finishes calmly. It skips those that are not possible. */
export function followLoosely(names: readonly string[]): Chooser {
  const remaining = [...names];
  return (moves) => {
    for (let name; (name = remaining.shift());) {
      const move = moves.find((candidate) => candidate.name === name);
      if (move) return move;
    }
    return moves.length > 0 ? calm(moves) : undefined;
  };
}

/** Makes exactly the named moves, and then finishes calmly. */
export function followExactly(
  names: readonly string[],
  createError: (reason: string) => Error,
): Chooser {
  let count = 0;
  return (moves) => {
    const name = names[count++];
    if (name === undefined) return moves.length > 0 ? calm(moves) : undefined;
    const move = moves.find((candidate) => candidate.name === name);
    if (move) return move;
    throw createError(
      `move ${count} is "${name}", but what can happen then is ${listMoves(moves)}.`,
    );
  };
}
