import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { openPlayground, type Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from '../playground/programs.ts';

test.use({
  permissions: ['clipboard-read', 'clipboard-write'],
  viewport: { width: 1440, height: 1000 },
});

async function openRequests(page: Page, example: string) {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, `playground/?example=${example}`);
  await playground.button('Inspector').click();
  const panel = playground.root.locator('.dcd-panel');
  await panel.getByRole('tab', { name: 'Requests' }).click();
  const row = (text: string) => panel.getByRole('listitem').filter({ hasText: text }).last();
  return { playground, preview: playground.preview, panel, row };
}

/** Copies each bloc as a test, makes those the only tests, and runs them. */
async function runCopiedTests(playground: Playground, blocs: string[]) {
  const { root } = playground;
  for (const label of blocs) {
    await root.getByLabel('Bloc to copy as a test').selectOption({ label });
    await playground.button('Copy as test').click();
    await expect(root.getByRole('group', { name: 'Test' }).getByRole('status')).toHaveText(
      'Copied',
    );
    await playground.button('Add to project').click();
    await expect
      .poll(() => playground.code())
      .toBe(await root.page().evaluate('navigator.clipboard.readText()'));
    await root.getByRole('group', { name: 'Test' }).getByRole('button', { name: 'Back' }).click();
  }
  const files = Object.entries(await playground.files());
  await playground.replaceFiles(
    Object.fromEntries(files.filter(([path]) => !/(?<!recorded)\.test\./.test(path))),
  );
  await playground.button(/^Tests/).click();
  const status = root.locator('[data-tests=done]').getByRole('status');
  await expect(status).toHaveText(`${blocs.length} passed`, { timeout: 60_000 });
  return status;
}

test('weather: replies are held, cancelled and failed, and the copied tests notice an edit', async ({
  page,
}) => {
  const { playground, preview, panel, row } = await openRequests(page, 'weather');
  await expect(row('watchReport')).toContainText(/Done.*initialize in ForecastBloc/);
  await panel.getByRole('radio', { name: 'Hold' }).click();
  const search = preview.getByRole('combobox', { name: 'Search for a city' });
  await search.fill('lon');
  await expect(row('"lon"')).toContainText(/Held.*in CityPickerBloc/);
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
  await runCopiedTests(playground, ['OverviewBloc', 'EditBloc']);
});
