import type { Example } from '~/examples/example.ts';
import type { AnswerKey } from '~/exercises/exercise.ts';
import { readConfig } from '../playground/config.ts';
import { playgroundHandle } from '../playground/handle.ts';
import { applyChanges } from '../playground/work/changes.ts';
import { Checker } from './checker.ts';
import { SolutionPanel } from './solution-panel.ts';

export interface OpenExercise {
  checker: Checker;
  solution: SolutionPanel;
}

async function download<Value>(address: string): Promise<Value> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  return (await response.json()) as Value;
}

/** Loads an exercise's playground and its answer key. */
export async function openExercise(root: HTMLElement): Promise<OpenExercise> {
  const playgroundRoot = root.querySelector('[data-playground]') as HTMLElement;
  const [playground, start, { changes, checks }] = await Promise.all([
    playgroundHandle(playgroundRoot),
    download<Example>(readConfig(playgroundRoot).src),
    download<AnswerKey>(root.dataset.key ?? ''),
  ]);
  return {
    checker: new Checker(root, playground, checks),
    solution: new SolutionPanel(root, playground, start, applyChanges(start.files, changes)),
  };
}
