import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diffFiles } from '../../../shared/changes.ts';
import type { Files } from '../../../shared/example.ts';
import { readExample } from '../examples/index.ts';
import { concepts } from '../../../shared/concepts.ts';
import { readExercises, readTutorial } from './index.ts';
import { applyEdits, readAnswers, withTasks } from './test-support/answers.ts';
import { typeErrors, type Snapshot } from './test-support/type-errors.ts';

const exercises = readExercises();

describe.each(['weather', 'todos'])('the %s tutorial', (name) => {
  const { steps } = readTutorial(name);

  test('ends in the example app, file for file', () => {
    const { files, entry } = readExample(name);
    expect(steps.at(-1)!.solution).toEqual(files);
    expect(steps.at(-1)!.start.entry).toBe(entry);
  });
});

test('each of the seven guides has a challenge', () => {
  expect(exercises.map(({ address }) => address)).toEqual(
    expect.arrayContaining(concepts.map(({ slug }) => `/guides/${slug}/`)),
  );
});

test('each challenge is shown in its guide', () => {
  for (const { folder } of exercises.filter(({ id }) => id.startsWith('challenge-'))) {
    const name = folder.split('/')[1];
    const guide = readFileSync(`src/content/docs/guides/${name}.mdx`, 'utf8');
    expect(guide).toContain(`<Challenge name="${name}" />`);
  }
});

test.each(exercises)(
  '$id opens the files to change, and its solution leaves no TODO',
  (exercise) => {
    const changed = Object.entries(diffFiles(exercise.start.files, exercise.solution));
    const edited = changed.filter(([, text]) => text !== null).map(([path]) => path);
    expect(edited).not.toEqual([]);
    expect(exercise.start.open).toEqual(expect.arrayContaining(edited));
    expect(Object.values(exercise.solution).filter((text) => text.includes('TODO'))).toEqual([]);
  },
);

test('starts, solutions, checks and right answers compile, and a type-only task is missed', async () => {
  const snapshots: Snapshot[] = [];
  const incomplete: string[] = [];
  for (const exercise of exercises) {
    const { id, start, solution, checks } = exercise;
    const answers = await readAnswers(exercise);
    const add = (name: string, files: Files) =>
      snapshots.push({ name, files, packages: start.packages });
    add(`${id} start`, start.files);
    add(`${id} solution`, { ...solution, ...checks.files });
    add(`${id} answers.ts`, withTasks(exercise, answers));
    for (const [name, edits] of Object.entries(answers.alsoRight ?? {})) {
      add(`${id} ${name}`, applyEdits(withTasks(exercise, answers), edits));
    }
    for (const task of answers.typeOnlyTasks ?? []) {
      incomplete.push(`${id} without task ${task}`);
      add(incomplete.at(-1)!, withTasks(exercise, answers, task));
    }
  }

  const errors = typeErrors(snapshots);
  const snapshotOf = (error: string) => error.slice(0, error.indexOf(':'));
  expect(errors.filter((error) => !incomplete.includes(snapshotOf(error)))).toEqual([]);
  expect([...new Set(errors.map(snapshotOf))]).toEqual(incomplete);
}, 300_000);
