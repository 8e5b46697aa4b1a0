import { listMoves, type Chooser, type Move, type MoveLabel } from './move.js';

/** A move that was possible in some order, and the point that it leads to. */
interface Node extends MoveLabel {
  /** The moves that are possible from here, once an order has come this far. */
  children: Node[] | undefined;
  /** Whether every order through this point has been run. */
  isDone: boolean;
}

/** Picks one of at least one move. */
export type Strategy = (moves: readonly Move[]) => Move;

/** It does not keep the call itself, which would keep that order's bloc alive. */
function createNode({ name, call }: MoveLabel): Node {
  return { name, call: call && { method: call.method }, children: undefined, isDone: false };
}

function areSame(nodes: readonly Node[], moves: readonly Move[]): boolean {
  return (
    nodes.length === moves.length &&
    nodes.every(
      ({ name, call }, index) =>
        name === moves[index]?.name && call?.method === moves[index].call?.method,
    )
  );
}

const isDone = (node: Node): boolean => node.isDone;

export function notDeterministic(evidence: string, cause?: unknown): Error {
  return new Error(
    `This scenario is not deterministic: ${evidence}\n` +
      'Make the repository and all other data inside build or render, so that no order sees what an earlier one did. ' +
      'Keep Math.random() and real I/O from deciding what happens.',
    cause === undefined ? undefined : { cause },
  );
}

/** The orders that have been run. It steers each run to a new one, and knows when none is left. */
export class OrderTree {
  readonly #root = createNode({ name: '', call: undefined });

  get isComplete(): boolean {
    return this.#root.isDone;
  }

  /** Starts a run, which is abandoned if it needs more than `maxLength` moves. Call `end` after it. */
  begin(strategy: Strategy, maxLength = Infinity): { choose: Chooser; end(): void } {
    let node = this.#root;
    const path = [node];

    function childrenFor(moves: readonly Move[]): Node[] {
      if (!node.children) return (node.children = moves.map(createNode));
      if (areSame(node.children, moves)) return node.children;
      const names = path.slice(1).map(({ name }) => name);
      const point = names.length > 0 ? `after "${names.join(', ')}"` : 'at the start';
      throw notDeterministic(
        `${point}, one run could go on with ${listMoves(node.children)}, and another with ${listMoves(moves)}.`,
      );
    }

    const choose: Chooser = (moves) => {
      const children = childrenFor(moves);
      if (moves.length === 0 || path.length > maxLength) return undefined;
      const move = strategy(
        children.some(isDone) ? moves.filter((_, index) => !children[index]?.isDone) : moves,
      );
      path.push((node = children[moves.indexOf(move)] as Node));
      return move;
    };

    function end(): void {
      node.isDone = true;
      for (let depth = path.length - 2; depth >= 0; depth--) {
        const parent = path[depth] as Node;
        if (!parent.children?.every(isDone)) return;
        parent.isDone = true;
        // No order comes this way again.
        parent.children = undefined;
      }
    }
    return { choose, end };
  }
}
