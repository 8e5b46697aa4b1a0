// @vitest-environment jsdom
import { beforeAll, expect, test, vi } from 'vitest';
import { readExercises } from './index.ts';
import { readAnswers } from './test-support/answers.ts';
import { passingMutants } from './test-support/passing-mutants.ts';

const chosen = new RegExp(process.env.EXERCISES ?? '');
const exercises = readExercises().filter(({ id }) => chosen.test(id));
let passing: Record<string, string[]>;

beforeAll(async () => {
  // Mutants make React and the runtime log errors.
  for (const level of ['error', 'warn'] as const) vi.spyOn(console, level).mockReturnValue();
  passing = await passingMutants(exercises);
});

test.each(exercises)('$id passes only the mutants listed as harmless', async (exercise) => {
  const { harmless = {} } = await readAnswers(exercise);
  expect(passing[exercise.id]).toEqual(Object.keys(harmless));
});
