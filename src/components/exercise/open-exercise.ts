import type { AnswerKey } from '~/shared/exercise.ts';
import { downloadJson } from '~/shared/download.ts';
import { playgroundHandle } from '~/playground/handle.ts';
import { applyChanges } from '~/shared/changes.ts';
import { Checker } from './checker.ts';
import { SolutionPanel } from './solution-panel.ts';

export interface OpenExercise {
  checker: Checker;
  solution: SolutionPanel;
}

/** Loads an exercise's playground and its answer key. */
export async function openExercise(root: HTMLElement): Promise<OpenExercise> {
  const playgroundRoot = root.querySelector('[data-playground]') as HTMLElement;
  const [playground, { changes, checks }] = await Promise.all([
    playgroundHandle(playgroundRoot),
    downloadJson<AnswerKey>(root.dataset.key ?? ''),
  ]);
  return {
    checker: new Checker(root, playground, checks),
    solution: new SolutionPanel(root, playground, applyChanges(playground.example.files, changes)),
  };
}
