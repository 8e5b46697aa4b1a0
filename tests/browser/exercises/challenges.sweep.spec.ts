import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { test } from '../../support/test.ts';
import { solveEach } from './support.ts';

test('each challenge’s start runs, and its solution passes', async ({ page, consoleErrors }) => {
  test.setTimeout(600_000);
  const challenges = readExercises().filter(({ id }) => id.startsWith('challenge-'));
  await solveEach(page, consoleErrors, challenges);
});
