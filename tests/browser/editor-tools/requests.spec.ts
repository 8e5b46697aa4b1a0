import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../../support/test.ts';
import { openRequests, runCopiedTests } from './copied-tests.ts';

test.use({
  permissions: ['clipboard-read', 'clipboard-write'],
  viewport: { width: 1440, height: 1000 },
});

test('weather: replies are held, cancelled and failed, and the copied tests notice an edit', async ({
  page,
}) => {
  const { playground, preview, panel, row } = await openRequests(page, 'weather');
  await expect(row('watchReport')).toContainText(/Done.*initialize in ForecastBloc/);
  await panel.getByRole('radio', { name: 'Hold' }).click();
  const search = preview.getByRole('combobox', { name: 'Search for a city' });
  await search.fill('lon');
  await expect(row('"lon"')).toContainText(/Held.*Not traced to a bloc/);
  await search.fill('london');
  await expect(row('"london"')).toContainText('Held');
  await expect(row('"lon"')).toContainText('Cancelled');
  await expect(preview.getByRole('option', { name: /London/ })).toHaveCount(0);
  // By default axe opens a second tab, which takes the focus and so closes the city picker.
  const axe = new AxeBuilder({ page }).include('.dcd-panel').setLegacyMode();
  expect((await axe.analyze()).violations).toEqual([]);

  await row('"london"').getByRole('button', { name: 'Release' }).click();
  await preview
    .getByRole('option', { name: /London/ })
    .first()
    .click();
  await expect(row('watchReport')).toContainText('Held');
  await row('watchReport').getByRole('button', { name: 'Fail', exact: true }).click();
  await expect(preview.getByRole('alert')).toContainText(/offline|connection/i);

  const status = await runCopiedTests(playground, [
    'ForecastBloc',
    'CityPickerBloc',
    'WeatherBloc',
  ]);
  await playground.openFile('domain/forecast-bloc.ts');
  await playground.replace('failure: result.failure', 'failure: undefined');
  await expect(status).toHaveText('1 failed, 2 passed', { timeout: 60_000 });
});

test('todos: what a person typed stays text in the copied tests', async ({ page }) => {
  const { playground, preview, row } = await openRequests(page, 'todos');
  const title = `'); throw 1; \`\${x}\` */ <b>"`;
  await preview.getByRole('button', { name: 'New todo' }).click();
  await preview.getByLabel('Title').fill(title);
  await preview.getByRole('button', { name: 'Save' }).click();
  await preview.getByRole('checkbox', { name: title }).click();
  await expect(row('setCompleted')).toContainText(/Done.*todoToggled in OverviewBloc/);
  await runCopiedTests(playground, ['OverviewBloc', 'EditBloc', 'RecoveryBloc']);
});

test('Hold stays through a restart, and holds the first request', async ({ page }) => {
  const { playground, panel, row } = await openRequests(page, 'weather');
  await expect(row('watchReport')).toContainText('Done');
  await panel.getByRole('radio', { name: 'Hold' }).click();
  await playground.button('Restart').click();
  await expect(row('watchReport')).toContainText('Held');
  await expect(panel.getByRole('radio', { name: 'Hold' })).toBeChecked();
});
