import { listMoves, type Chooser, type Move } from './move.js';

/** A point that some order has reached. */
interface Node {
  /** The moves that were possible here. */
  moves?: string;
  moveCount: number;
  readonly children: Map<string, Node>;
  /** Whether every order through this point has been run. */
  isDone: boolean;
}

/** Picks one of at least one move. */
export type Strategy = (moves: readonly Move[]) => Move;

const createNode = (): Node => ({ moveCount: 0, children: new Map(), isDone: false });

export function notDeterministic(evidence: string, cause?: unknown): Error {
  return new Error(
    `This scenario is not deterministic: ${evidence}\n` +
      'Make the repository and all other data inside build, so that no order sees what an earlier one did. ' +
      'Keep Math.random() and real I/O from deciding what the bloc does.',
    cause === undefined ? undefined : { cause },
  );
}

/** The orders that have been run. It steers each run to a new one, and knows when none is left. */
export class OrderTree {
  readonly #root = createNode();

  get isComplete(): boolean {
    return this.#root.isDone;
  }

  /** Starts a run, which is abandoned if it needs more than `maxLength` moves. Call `end` after it. */
  begin(strategy: Strategy, maxLength = Infinity): { choose: Chooser; end(): void } {
    let node = this.#root;
    const path = [node];
    const names: string[] = [];

    function compare(moves: string): void {
      if ((node.moves ??= moves) === moves) return;
      const point = names.length > 0 ? `after "${names.join(', ')}"` : 'at the start';
      throw notDeterministic(
        `${point}, one run could go on with ${node.moves}, and another with ${moves}.`,
      );
    }

    const choose: Chooser = (moves) => {
      compare(listMoves(moves));
      node.moveCount = moves.length;
      if (moves.length === 0 || names.length >= maxLength) return undefined;
      const { children } = node;
      const move = strategy(
        children.size > 0 ? moves.filter(({ name }) => !children.get(name)?.isDone) : moves,
      );
      node = children.get(move.name) ?? createNode();
      children.set(move.name, node);
      path.push(node);
      names.push(move.name);
      return move;
    };

    function end(): void {
      node.isDone = true;
      for (let depth = path.length - 2; depth >= 0; depth--) {
        const parent = path[depth] as Node;
        if (parent.children.size < parent.moveCount) return;
        for (const child of parent.children.values()) if (!child.isDone) return;
        parent.isDone = true;
      }
    }
    return { choose, end };
  }
}
