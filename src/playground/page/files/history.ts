import type { Changes } from '../../../shared/changes.ts';
import type { Replacer } from './earlier-code.ts';

/** One thing to undo: the same paths, with their text before and after it. */
export interface Step {
  before: Changes;
  after: Changes;
  /** What the reader was told. Typing has none. */
  notice?: string;
  by?: Replacer;
}

/** The characters of text that the steps may hold. Past that, the oldest are dropped. */
const maxSize = 20_000_000;

const sizeOf = ({ before, after }: Step): number =>
  [before, after].flatMap(Object.values<string | null>).reduce((n, t) => n + (t?.length ?? 0), 0);

/** Undo and redo for all files, in the order of the edits. */
export class History {
  readonly #steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };

  /** With `continues`, typing is added to the last step, if that was typing in the same file. */
  add(step: Step, continues = false): void {
    const { undo, redo } = this.#steps;
    const last = undo.at(-1);
    const isSameFile = last && Object.keys(step.after).every((path) => path in last.after);
    if (continues && isSameFile && !last.notice && redo.length === 0) last.after = step.after;
    else {
      let size = 0;
      const tooOld = undo.findLastIndex((each) => (size += sizeOf(each)) > maxSize);
      this.#steps.undo = [...undo.slice(tooOld + 1), step];
    }
    this.#steps.redo = [];
  }

  /** Moves one step, and returns it. */
  take(direction: 'undo' | 'redo'): Step | undefined {
    const step = this.#steps[direction].pop();
    if (step) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(step);
    return step;
  }

  /** Drops the steps that would overwrite `path`, and those that can only be reached through them. */
  forget(path: string): void {
    for (const direction of ['undo', 'redo'] as const) {
      const stale = new Set([path]);
      const kept = this.#steps[direction].toReversed().filter(({ after }) => {
        const paths = Object.keys(after);
        if (!paths.some((each) => stale.has(each))) return true;
        for (const each of paths) stale.add(each);
        return false;
      });
      this.#steps[direction] = kept.reverse();
    }
  }
}
