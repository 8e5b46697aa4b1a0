import { globSync, readFileSync } from 'node:fs';
import { expect, test } from '../../support/test.ts';
import { openRequests, runCopiedTests } from './copied-tests.ts';

test.use({
  permissions: ['clipboard-read', 'clipboard-write'],
  viewport: { width: 1440, height: 1000 },
});

type Opened = Awaited<ReturnType<typeof openRequests>>;

/** For each example that offers Copy as test, steps that use all of its blocs. */
const tours: Record<string, (opened: Opened) => Promise<void>> = {
  async races({ preview, panel, row }) {
    for (const index of [0, 1]) await preview.getByRole('button').nth(index).click();
    await expect(panel.getByRole('listitem')).toHaveCount(2);
    await row('fare').getByRole('button', { name: 'Fail', exact: true }).click();
    await panel.getByRole('button', { name: 'Release all' }).click();
    await expect(row('Done')).toBeVisible();
  },
  async todos({ preview, panel, row }) {
    await preview.getByRole('button', { name: 'New todo' }).click();
    await preview.getByLabel('Title').fill('Water the plants');
    await preview.getByRole('button', { name: 'Save' }).click();
    await preview.getByRole('checkbox', { name: 'Water the plants' }).click();
    await expect(row('setCompleted')).toContainText('Done');
    await preview.getByText('Stats', { exact: true }).click();
    await preview.getByLabel('Theme').selectOption('dark');
    await preview.getByLabel('Language').selectOption('de');
    await expect(panel.locator('option', { hasText: 'LanguageCubit' })).toBeAttached();
  },
  async weather({ preview, panel, row }) {
    for (const name of ['London', 'Tokyo', 'Paris']) {
      await preview.getByRole('combobox', { name: 'Search for a city' }).fill(name);
      await preview.getByRole('option', { name }).first().click();
      await preview.getByRole('heading', { name }).waitFor();
      await expect(row('watchReport')).toContainText('Done');
    }
    await preview.getByRole('radio', { name: 'Fahrenheit' }).check();
    await expect(panel.locator('option', { hasText: 'SettingsBloc' })).toBeAttached();
  },
};

test('each example that records requests has a tour', () => {
  const recording = globSync('examples/{apps,lessons,recipes}/*/src/**/*.{ts,tsx}')
    .filter((path) => readFileSync(path, 'utf8').includes('recordRequests('))
    .map((path) => path.split(/[\\/]/)[2]);
  expect(new Set(recording)).toEqual(new Set(Object.keys(tours)));
});

for (const [example, tour] of Object.entries(tours)) {
  test(`${example}: the test copied from each bloc is short, and passes`, async ({ page }) => {
    const opened = await openRequests(page, example);
    await tour(opened);
    await runCopiedTests(opened.playground);
  });
}
