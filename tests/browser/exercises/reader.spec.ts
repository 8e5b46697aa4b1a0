import { readFileSync } from 'node:fs';
import { axeViolations, sidewaysScroll } from '../../support/accessibility.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from '../playground/programs.ts';
import { ExerciseOnPage, openExercise } from './support.ts';

const firstStep = 'tutorials/weather/';

test('a reader fails, finds an answer of their own, and is remembered', async ({
  page,
  consoleErrors,
}) => {
  await page.setViewportSize({ width: 1440, height: 800 });
  const { exercise, playground } = await openExercise(page, firstStep);
  await expect(playground.preview.locator('#root')).toHaveText('');

  await exercise.root.getByText('Hint', { exact: true }).press('Enter');
  await expect(page.getByText('The imports are already there')).toBeVisible();

  await playground.replace('return <', 'return <<');
  await exercise.check();
  await expect(exercise.verdict).toHaveText('The checks could not run.');
  await expect(exercise.failures.getByRole('button')).toHaveText(
    /^settings-widget\.tsx, line \d+$/,
  );

  // It looks right on the screen, but it would never follow the bloc.
  await playground.replace('return <<', 'return <');
  await playground.replace('{ useBlocState }', '{ useBloc }');
  await playground.replace("'fahrenheit'", 'useBloc(SettingsBloc).state.unit');
  await playground.openFile('weather-view.tsx');
  await playground.replace(
    'return null',
    'return <BlocProvider of={SettingsBloc} value={new SettingsBloc()}><p>Mine</p><SettingsWidget /></BlocProvider>',
  );
  await expect(exercise.verdict).toHaveText('The code has changed. Check it again.');
  const typed = await playground.code();
  await playground.editor.press('Control+Enter');
  await expect(exercise.verdict).toHaveText('Not yet: 1 of 2 checks pass.');
  await expect(exercise.failures).toContainText('Read the state with useBlocState.');
  await expect(playground.editor).toBeFocused();
  expect(await playground.code()).toBe(typed);

  await playground.openFile('settings-widget.tsx');
  await playground.replace('{ useBloc }', '{ useBlocState as useSelected }');
  await playground.replace(
    'useBloc(SettingsBloc).state.unit',
    'useSelected(SettingsBloc, (s) => s.unit)',
  );
  await playground.expectStatus('ready');
  // Those so far came from the reader's half-finished edits.
  consoleErrors.length = 0;
  await exercise.button('Check').press('Enter');
  await expect(exercise.verdict).toHaveText('All 2 checks pass.');

  await page.getByRole('link', { name: /^Next/ }).click();
  await expect(page).toHaveURL(/weather\/events\/$/);
  const steps = page.getByRole('navigation', { name: 'Weather tutorial' });
  await expect(steps.getByRole('link', { name: /passed$/ })).toHaveText([/^\s*1\s/]);

  await page.goto(firstStep);
  await expect(playground.preview.getByText('Mine')).toBeVisible();
  await expect(page.getByRole('link', { name: /^Continue with step 2/ })).toHaveAttribute(
    'href',
    /events\/$/,
  );
  expect(consoleErrors).toEqual([]);
});

test('the sidebar marks a challenge once it is passed, and a tutorial only when all of it is', async ({
  page,
}) => {
  await page.addInitScript(() => {
    if (window === top)
      localStorage['de-comp:playground:progress:1:tutorial-weather-state'] = 'passed';
  });
  const marked = page.locator('#starlight__sidebar a', { has: page.getByLabel('passed') });
  const { exercise } = await openExercise(page, 'guides/nesting/');
  await exercise.check();
  await expect(exercise.failures).toContainText('there is no thank-you');
  await expect(marked).toHaveCount(0);

  await exercise.toggleSolution();
  await expect(page.getByText('The Coordinator passed that echo')).toBeVisible();
  await exercise.button('Use the solution').click();
  await exercise.check();
  await expect(marked).toHaveText([/Nesting/]);
  await page.goto('troubleshooting/');
  await expect(marked).toHaveText([/Nesting/]);
});

test('code that behaves well but has a type error does not pass', async ({ page }) => {
  const { exercise, playground } = await openExercise(page, firstStep);
  await exercise.toggleSolution();
  await exercise.button('Use the solution').click();
  await playground.replace('const { unit }', 'const unused: number = "one"; const { unit }');
  await exercise.check();
  await expect(exercise.verdict).toHaveText('Not yet: the code has a type error.');
  await expect(exercise.failures).toContainText("not assignable to type 'number'");
  await expect(exercise.failures.getByRole('button')).toHaveText(/^settings-widget\.tsx, line/);
  await expect(exercise.root).not.toHaveAttribute('data-passed');
});

test('on a phone, the solution is a diff that leaves the attempt alone', async ({ page }) => {
  await withoutTypeScript(page);
  await page.setViewportSize({ width: 375, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const { exercise, playground } = await openExercise(page, firstStep);
  await playground.replace("'fahrenheit'", "'<b>kelvin</b>'");
  const attempt = await playground.files();

  await exercise.check();
  await exercise.toggleSolution();
  await expect(exercise.diff.locator('del', { hasText: "'<b>kelvin</b>'" })).toBeVisible();
  await expect(
    exercise.diff.locator('ins', { hasText: 'useBlocState(SettingsBloc)' }),
  ).toBeVisible();
  expect(await playground.files()).toEqual(attempt);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);

  await exercise.button('Use the solution').click();
  await expect(page.getByText('Your code is the same as this solution.')).toBeVisible();
  await page.reload();
  await exercise.playground();
  await exercise.toggleSolution();
  await exercise.check();
  await expect(exercise.verdict).toContainText('TypeScript could not be loaded');
  await expect(exercise.root).not.toHaveAttribute('data-passed');
  await exercise.button('Bring back my attempt').click();
  expect(await playground.files()).toEqual(attempt);
});

test('progress of version 1 is shown, and damaged progress does no harm', async ({ page }) => {
  const stored = readFileSync('src/components/exercise/fixtures/progress-v1.json', 'utf8');
  const damaged = { 'de-comp:playground:progress:1:tutorial-weather-events': '{"pas' };
  await page.addInitScript((items) => window === top && Object.assign(localStorage, items), {
    ...JSON.parse(stored),
    ...damaged,
  });
  await page.goto('tutorials/weather/events/');
  await expect(page.locator('[data-passed]')).toHaveAttribute(
    'data-progress',
    'tutorial-weather-state',
  );
});

test('a failed download can be tried again, and blocked storage stops nothing', async ({
  page,
}) => {
  await page.addInitScript(() => {
    if (window !== top) return;
    Storage.prototype.getItem = Storage.prototype.setItem = (key) => {
      if (!key.startsWith('de-comp:')) return null as never;
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await page.route('**/key.json*', (route) => route.abort(), { times: 1 });
  const { exercise } = await openExercise(page, firstStep);
  await exercise.check();
  await expect(exercise.verdict).toContainText('could not be downloaded');

  await exercise.toggleSolution();
  await exercise.button('Use the solution').click();
  await exercise.check();
  await expect(exercise.verdict).toContainText(/^All 2 checks pass\..*not be remembered/);
  await expect(exercise.root).toHaveAttribute('data-passed');
});

test.describe('without script', () => {
  test.use({ javaScriptEnabled: false });

  test('a step’s text, code, hint, solution and links are all there', async ({ page }) => {
    await page.goto(firstStep);
    await page.getByRole('link', { name: /^Next/ }).click();
    const exercise = new ExerciseOnPage(page);
    await expect(page.getByText('A bloc has no setter.')).toBeVisible();
    await expect(page.locator('.pg-static-file').first()).toContainText('class SettingsBloc');
    await expect(exercise.button('Check')).toBeHidden();

    await exercise.root.getByText('Hint', { exact: true }).click();
    await expect(page.getByText('The Layout calls')).toBeVisible();
    await exercise.toggleSolution();
    await expect(exercise.diff.locator('ins', { hasText: "this.on('unitChosen'" })).toBeVisible();
  });
});
