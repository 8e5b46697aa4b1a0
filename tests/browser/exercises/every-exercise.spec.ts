import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { expect, test } from '../../support/test.ts';
import { openExercise } from './support.ts';

// In batches, because a browser context that has the scripts already opens a page far faster.
// Wrong answers are in the unit tests: src/build/catalog/exercises/checks.test.ts.
const all = readExercises();

for (const group of ['tutorials/weather', 'tutorials/todos', 'challenges']) {
  const exercises = all.filter(({ folder }) => folder.startsWith(group));

  test(`in ${group}, each start runs, and each solution passes its checks and has no type error`, async ({
    page,
    consoleErrors,
  }) => {
    test.slow();
    expect(exercises.length).toBeGreaterThanOrEqual(7);
    for (const { id, address, solution } of exercises) {
      await test.step(id, async () => {
        const { exercise, playground } = await openExercise(page, address.slice(1));
        await expect(exercise.root).toHaveAttribute('data-exercise', id);

        await exercise.toggleSolution();
        await exercise.button('Use the solution').click();
        expect(await playground.files()).toEqual(solution);
        await exercise.check();
        expect.soft(await exercise.failures.allTextContents()).toEqual([]);
        expect.soft(await exercise.verdict.textContent()).toMatch(/^All \d checks pass\.$/);
        await playground.expectStatus('ready');
        expect.soft(consoleErrors.splice(0)).toEqual([]);
      });
    }
  });
}
