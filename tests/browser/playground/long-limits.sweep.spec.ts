// Each of these waits for a limit of many seconds. `faults.spec.ts` has the preview's loop and hang.
import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { expect, test } from '../../support/test.ts';
import { openExercise } from '../exercises/support.ts';
import { exploring, runTests } from './tests-tab.ts';

test('Check names the line of a loop or an error, and passes once that is mended', async ({
  page,
}) => {
  const { address, solution } = readExercises().find(({ address }) =>
    address.endsWith('weather/events/'),
  )!;
  const [path, code] = Object.entries(solution).find(([path]) =>
    path.endsWith('settings-bloc.ts'),
  )!;
  const { exercise, playground } = await openExercise(page, address.slice(1));
  for (const [fault, text] of [
    ['while (true) {} $&', /A loop ran.*settings-bloc\.ts, line \d+/],
    ['missing; $&', /missing is not defined.*settings-bloc\.ts, line \d+/],
    ['$&', /All \d checks pass/],
  ] as const) {
    await playground.replaceFiles({ ...solution, [path]: code.replace(/^ +emit\(/m, fault) });
    await exercise.check();
    await expect(exercise.root).toContainText(text);
  }
});

test('a test file that hangs or loops fails alone, and says why', async ({ page }) => {
  const { file, row } = await runTests(page, {
    'a.test.ts': `test('hangs', () => { /(a+)+b/.test('a'.repeat(64)); });`,
    'b.test.ts': exploring('while (true) {}'),
    'c.test.ts': `test('later', () => {});`,
  });
  await expect(file('a.test.ts')).toContainText('stopped answering');
  await expect(file('b.test.ts')).toContainText(/without a pause.*b\.test\.ts:5/s);
  await expect(row('passed later')).toHaveCount(1);
});
