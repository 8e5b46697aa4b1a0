import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { concepts } from '../../../src/shared/concepts.ts';
import { expect, test } from '../../support/test.ts';
import { solveEach } from './support.ts';

// In batches, because a browser context that has the scripts already opens a page far faster.
// Wrong answers are in the unit tests: src/build/catalog/exercises/checks.test.ts.
// challenges.sweep.spec.ts has the challenges that are left out here.
const sampled = ['races', 'http', ...concepts.map(({ slug }) => slug)];
const all = readExercises().filter(
  ({ id }) => id.startsWith('tutorial-') || sampled.includes(id.replace('challenge-', '')),
);

for (const group of ['tutorials/weather', 'tutorials/todos', 'challenges']) {
  const exercises = all.filter(({ folder }) => folder.startsWith(group));

  test(`in ${group}, each start runs, and each solution passes its checks and has no type error`, async ({
    page,
    consoleErrors,
  }) => {
    test.slow();
    expect(exercises.length).toBeGreaterThanOrEqual(7);
    await solveEach(page, consoleErrors, exercises);
  });
}
