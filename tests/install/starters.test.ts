import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from 'vitest';
import { starters } from '../../src/starters/catalogue.ts';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { install, run, serve, useScratchFolder } from './support/host.ts';
import { expectHealthy, onFreePort, unzipProject } from './support/project.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

const flows: Record<string, (page: Page) => Promise<void>> = {
  async minimal(page) {
    await page.getByRole('button', { name: 'One more' }).click();
    await page.getByRole('status').getByText('1').waitFor();
  },
  async component(page) {
    await page.getByRole('button', { name: /Tacos/ }).click();
    await page.getByText('voteCounted: tacos').waitFor();
  },
  async weather(page) {
    await page.getByRole('combobox', { name: 'Search for a city' }).fill('tokyo');
    await page.getByRole('option', { name: /Tokyo/ }).click();
    await page.getByRole('heading', { name: 'Tokyo' }).waitFor();
  },
  async todos(page) {
    await page.getByRole('button', { name: 'New todo' }).click();
    await page.getByLabel('Title').fill('Buy milk');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('checkbox', { name: 'Buy milk' }).waitFor();
  },
};

test.each(starters)('the $name starter installs, passes its checks and runs', async ({ name }) => {
  const archive = readFileSync(join(siteDirectory, 'downloads', `${name}.zip`));
  const project = unzipProject(archive, scratch, name);
  expect(await install(project)).not.toContain('EBADENGINE');
  expect(await expectHealthy(project)).toBeGreaterThan(0);

  await visit(await serve(project, `npm run preview ${onFreePort}`), flows[name]!);
  await visit(await serve(project, `npm run dev ${onFreePort}`), flows[name]!);
});

// In the minimal starter that the test above installed.
test('a generated component and view pass the checks untouched, and render', async () => {
  const project = join(scratch, 'de-comp-minimal');
  await run(project, 'npm run generate component "City Picker"');
  await run(project, 'npm run generate view CityPicker');

  const app = join(project, 'apps/minimal/src/app.tsx');
  writeFileSync(
    app,
    `import { CityPickerView } from './features/city-picker/city-picker-view';\n` +
      readFileSync(app, 'utf8').replace('<CounterView />', '<CounterView /><CityPickerView />'),
  );
  await expectHealthy(project);
  expect(await run(project, 'npm test components/city-picker')).toMatch(/Tests +3 passed/);

  await visit(await serve(project, `npm run preview ${onFreePort}`), async (page) => {
    await page.getByRole('heading', { name: 'City picker' }).waitFor();
    await Promise.all([
      page.waitForEvent('console', (message) => message.text() === 'Chosen: second'),
      page.getByRole('button', { name: 'Second item' }).click(),
    ]);
  });

  writeFileSync(join(project, 'components/city-picker/src/data/load.ts'), `fetch('/cities');\n`);
  await expect(run(project, 'npm run lint components')).rejects.toThrow('de-comp/no-fetch');

  // A teammate's fresh checkout: the new package, its lockfile entry missing, resolves locally too.
  const checkout = join(scratch, 'checkout');
  cpSync(project, checkout, {
    recursive: true,
    filter: (path) => !/node_modules|-lock/.test(path),
  });
  await install(checkout, '--package-lock-only');
});
