import type { Example } from '~/examples/example.ts';
import type { AnswerKey } from '~/exercises/exercise.ts';
import { downloadJson } from '~/site/download.ts';
import { readConfig } from '../playground/config.ts';
import { playgroundHandle } from '../playground/handle.ts';
import { applyChanges } from '../playground/work/changes.ts';
import { Checker } from './checker.ts';
import { SolutionPanel } from './solution-panel.ts';

export interface OpenExercise {
  checker: Checker;
  solution: SolutionPanel;
}

/** Loads an exercise's playground and its answer key. */
export async function openExercise(root: HTMLElement): Promise<OpenExercise> {
  const playgroundRoot = root.querySelector('[data-playground]') as HTMLElement;
  const [playground, start, { changes, checks }] = await Promise.all([
    playgroundHandle(playgroundRoot),
    downloadJson<Example>(readConfig(playgroundRoot).src),
    downloadJson<AnswerKey>(root.dataset.key ?? ''),
  ]);
  return {
    checker: new Checker(root, playground, checks),
    solution: new SolutionPanel(root, playground, start, applyChanges(start.files, changes)),
  };
}
