import type { AnswerKey } from '~/shared/exercise.ts';
import { downloadJson } from '~/shared/download.ts';
import { playgroundHandle } from '~/playground/handle.ts';
import { Checker } from './checker.ts';
import { SolutionPanel } from './solution-panel.ts';

export interface OpenExercise {
  checker: Checker;
  solution: SolutionPanel;
}

/** Loads an exercise's playground and its answer key. */
export async function openExercise(root: HTMLElement): Promise<OpenExercise> {
  const playgroundRoot = root.querySelector('[data-playground]') as HTMLElement;
  const [playground, todays] = await Promise.all([
    playgroundHandle(playgroundRoot),
    downloadJson<AnswerKey>(root.dataset.key ?? ''),
  ]);
  // Work on an earlier release is judged by that release's checks, which import its files.
  const key = (): AnswerKey => playground.example.release?.answers ?? todays;
  return {
    checker: new Checker(root, playground, () => key().checks),
    solution: new SolutionPanel(root, playground, () => key().changes),
  };
}
