import { describeMoves } from '../explore/sentences.js';
import type { Trace } from '../explore/trace.js';

/** A screen that an exploration reached. */
export interface ExploredScreen {
  /**
   * Its markup, with portals, and with what fields hold as attributes. Ids from `useId` and UUIDs in
   * attributes are renumbered.
   */
  readonly html: string;
  /** The shortest order that was seen to reach it, as the option `only` takes it. */
  readonly order: string;
}

export interface DescribedScreen extends ExploredScreen {
  /** A sentence for each move of `order`. */
  readonly moves: readonly string[];
}

const maxScreens = 500;

/** The distinct screens of one exploration. */
export class ScreenList {
  readonly #screens = new Map<string, { screen: DescribedScreen; cost: number }>();
  readonly #describesMoves: boolean;
  #isFull = false;

  constructor(describesMoves: boolean) {
    this.#describesMoves = describesMoves;
  }

  get all(): DescribedScreen[] {
    return [...this.#screens.values()].sort((a, b) => a.cost - b.cost).map(({ screen }) => screen);
  }

  get warning(): string | undefined {
    return this.#isFull
      ? `exploreView reached more than ${maxScreens} screens and kept only the first, so isExhaustive is false. If the screen shows the time or a random value, make that fixed.`
      : undefined;
  }

  /** Adds the screen that `trace` has reached, unless a simpler order reaches it too. */
  add(html: string, trace: Trace): void {
    const { moves } = trace;
    // Among equally many moves, fewer failures are simpler.
    const cost = moves.length + moves.filter(({ kind }) => kind === 'fail').length / 100;
    const known = this.#screens.get(html);
    if (known && known.cost <= cost) return;
    if (!known && this.#screens.size === maxScreens) return void (this.#isFull = true);
    const sentences = this.#describesMoves ? describeMoves(trace.entries, 'screen').slice(1) : [];
    this.#screens.set(html, { screen: { html, order: trace.only, moves: sentences }, cost });
  }
}
