import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { expect, test } from '../../support/test.ts';
import { nearMisses } from './near-misses.ts';
import { openExercise } from './support.ts';

/** What a check says when it has broken, or has let the reader's code break it. */
const notPlainWords = /undefined|is not a function|did not finish|\bError\b/;

// In batches, because a browser context that has the scripts already opens a page far faster.
const all = readExercises();

for (const group of ['tutorials/weather', 'tutorials/todos', 'challenges']) {
  const exercises = all.filter(({ folder }) => folder.startsWith(group));

  test(`in ${group}, each start fails its checks and each solution passes`, async ({
    page,
    consoleErrors,
  }) => {
    test.slow();
    expect(exercises.length).toBeGreaterThanOrEqual(7);
    for (const { id, address, solution, checks } of exercises) {
      await test.step(id, async () => {
        const { exercise, playground } = await openExercise(page, address.slice(1));
        await expect(exercise.root).toHaveAttribute('data-exercise', id);

        await exercise.check();
        expect.soft(await exercise.verdict.textContent()).toMatch(/^Not yet/);
        expect
          .soft((await exercise.failures.allTextContents()).join('\n'))
          .not.toMatch(notPlainWords);
        await expect(exercise.root).not.toHaveAttribute('data-passed');

        await exercise.toggleSolution();
        await exercise.button('Use the solution').click();
        expect(await playground.files()).toEqual(solution);
        await exercise.check();
        expect.soft(await exercise.failures.allTextContents()).toEqual([]);
        expect.soft(await exercise.verdict.textContent()).toMatch(/^All \d checks pass\.$/);
        await playground.expectStatus('ready');
        expect.soft(consoleErrors.splice(0)).toEqual([]);

        const miss = nearMisses[id];
        if (!miss) return;
        const path = Object.keys(solution).find((name) => name.endsWith(miss.file))!;
        const code = miss.edits.reduce((text, edit) => text.replace(...edit), solution[path]!);
        await playground.replaceFiles({ ...solution, [path]: code });
        const { results } = await playground.runChecks(checks);
        expect.soft(results.map(({ message }) => message).join('\n')).toContain(miss.message);
      });
    }
  });
}
