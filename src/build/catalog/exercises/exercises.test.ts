import { describe, expect, test } from 'vitest';
import { diffFiles } from '../../../shared/changes.ts';
import { readExample } from '../examples/index.ts';
import { concepts } from '../../../shared/concepts.ts';
import { readExercises, readTutorial } from './index.ts';
import { typeErrors } from './test-support/type-errors.ts';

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
  const addresses = exercises.map(({ address }) => address);
  expect(addresses.filter((address) => address.startsWith('/guides/')).sort()).toEqual(
    concepts.map(({ slug }) => `/guides/${slug}/`).sort(),
  );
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

test('every start, solution and set of checks compiles, and a wrong program is found', () => {
  const snapshots = exercises.flatMap(({ id, start, solution, checks }) => [
    { name: `${id} start`, files: start.files, packages: start.packages },
    { name: `${id} solution`, files: { ...solution, ...checks.files }, packages: start.packages },
  ]);
  // The importer's text is the same in both, so only following its import finds the error.
  const pair = ['1', "'one'"].map((value) => ({
    name: value,
    packages: [],
    files: {
      'a/b/src/value.ts': `export const value = ${value};`,
      'a/b/src/main.ts': "import { value } from './value';\nexport const count: number = value;",
    },
  }));

  expect(typeErrors([...snapshots, ...pair])).toEqual([
    "'one': a/b/src/main.ts:2: Type 'string' is not assignable to type 'number'.",
  ]);
}, 300_000);
