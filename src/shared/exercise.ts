import { diffFiles, type Changes } from './changes.ts';
import type { Example, Files } from './example.ts';

/** Files that the reader never sees, added to theirs while `entry`'s checks run. */
export interface ChecksModule {
  files: Files;
  entry: string;
}

/** A tutorial's step or a guide's challenge. */
export interface Exercise {
  /** `tutorial-weather-events`, `challenge-view`. Drafts and progress are stored under it. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** Below `examples/`: `tutorials/weather/02-events`. */
  readonly folder: string;
  /** The page that shows it, from the site's root. */
  readonly address: string;
  readonly start: Example;
  readonly solution: Files;
  readonly checks: ChecksModule;
}

export interface Tutorial {
  /** Also the id of the example that its last step produces. */
  readonly name: string;
  readonly title: string;
  readonly steps: readonly Exercise[];
}

/** What a page downloads at the first Check, or the first look at the solution. */
export interface AnswerKey {
  /** How the solution differs from the start. */
  readonly changes: Changes;
  readonly checks: ChecksModule;
}

export function answerKeyOf({ start, solution, checks }: Exercise): AnswerKey {
  return { changes: diffFiles(start.files, solution), checks };
}
