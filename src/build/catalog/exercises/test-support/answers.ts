import type { Files } from '../../../../shared/example.ts';
import type { Exercise } from '../../../../shared/exercise.ts';

/**
 * Replaces the first `from` in the file of this name. Spacing in `from` is ignored. A `from` that
 * starts with "TODO" stands for the whole comment that starts so.
 */
export type Edit = readonly [fileName: string, from: string, to: string];

export interface WrongAnswer {
  /** Made to the right answer. */
  edits: Edit[];
  /** Part of what the reader is told. */
  message: string;
}

/** The default export of an exercise's `answers.ts`. Only tests read it. */
export interface Answers {
  /** Edits to the start, one list for each task. Together they are right, but not the solution. */
  tasks: Edit[][];
  /** Tasks, counted from 1, whose absence only the type checker can notice. */
  typeOnlyTasks?: number[];
  /** More right answers by name, as edits to that one. */
  alsoRight?: Record<string, Edit[]>;
  /** By name. At least one name starts with "hard-coded". */
  wrong: Record<string, WrongAnswer>;
  /** The mutants of the solution that pass, in the sweep's order, each with why it does no harm. */
  harmless?: Record<string, string>;
}

export async function readAnswers({ folder }: Exercise): Promise<Answers> {
  const path = `${process.cwd()}/examples/${folder}/answers.ts`;
  return ((await import(/* @vite-ignore */ path)) as { default: Answers }).default;
}

function patternOf(from: string): RegExp {
  const words = from.split(/\s+/).map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const text = words.join('\\s*');
  return new RegExp(from.startsWith('TODO') ? `(// |\\{/\\* )${text}.*` : text);
}

/** With `optional`, an edit that finds nothing to replace is skipped. */
export function applyEdits(files: Files, edits: readonly Edit[], { optional = false } = {}): Files {
  const edited = { ...files };
  for (const [name, from, to] of edits) {
    const pattern = patternOf(from);
    const paths = Object.keys(edited).filter((path) => path.endsWith(`/${name}`));
    const path = paths.find((candidate) => pattern.test(edited[candidate]!));
    if (!path && optional) continue;
    if (!path) throw new Error(`answers.ts is out of date: no ${name} contains “${from}”.`);
    edited[path] = edited[path]!.replace(pattern, () => to);
  }
  return edited;
}

/** The start with every task done, or with every task but one, counted from 1. */
export function withTasks({ start }: Exercise, { tasks }: Answers, except?: number): Files {
  const edits = tasks.filter((_, index) => index + 1 !== except).flat();
  // A later task may edit what the missing one would have written.
  return applyEdits(start.files, edits, { optional: except !== undefined });
}
