// The small starters. The others take longer, so tests/compat has them.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.ts';
import { install, run, serve, useScratchFolder } from './support/host.ts';
import {
  expectHealthy,
  expectStarterRuns,
  expectStarterWorks,
  installStarter,
  onFreePort,
} from './support/starters.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

test('the component starter installs, passes its checks and runs', () =>
  expectStarterWorks('component', scratch, visit));

test('so does the minimal starter, with a generated component, view and app left untouched', async () => {
  const project = await installStarter('minimal', scratch);
  await run(project, 'npm run generate component "City Picker"');
  await run(project, 'npm run generate view CityPicker');
  // views.sweep.test.ts does this for every component and recipe.
  await run(project, 'npx --offline de-comp add todos-home --as chores');
  await run(project, 'npm run generate view chores');

  const app = join(project, 'apps/minimal/src/app.tsx');
  writeFileSync(
    app,
    `import { CityPickerView } from './features/city-picker/city-picker-view';\n` +
      `import { ChoresView } from './features/chores/chores-view';\n` +
      readFileSync(app, 'utf8').replace('<CounterView />', '$&<CityPickerView /><ChoresView />'),
  );
  await run(project, 'npx --offline de-comp generate app admin');
  await run(project, 'npx --offline de-comp generate view CityPicker --app admin');
  const admin = join(project, 'apps/admin/src/app.tsx');
  writeFileSync(
    admin,
    `import { CityPickerView } from './features/city-picker/city-picker-view';\n` +
      readFileSync(admin, 'utf8').replace('{/* Place your Views here. */}', '<CityPickerView />'),
  );
  const tests = await expectHealthy(project);
  expect(tests).toContain('✓ apps/admin/');
  expect(tests).toContain('✓ apps/minimal/src/features/chores/');
  expect(tests.match(/✓ components\/city-picker\//g)).toHaveLength(3);

  const built = await expectStarterRuns('minimal', project, visit);
  await visit(built, async (page) => {
    await page.getByRole('heading', { name: 'City picker' }).waitFor();
    await page.getByRole('checkbox').first().waitFor();
    await Promise.all([
      page.waitForEvent('console', (message) => message.text() === 'Chosen: second'),
      page.getByRole('button', { name: 'Second item' }).click(),
    ]);
  });

  await visit(await serve(project, `npm run preview:admin ${onFreePort}`), async (page) => {
    await page.getByRole('heading', { name: 'City picker' }).waitFor();
    expect(await page.title()).toBe('Admin');
    expect(await page.getByText('Room for a View').isVisible()).toBe(false);
  });

  // One problem shows that the second app's build is not linted.
  writeFileSync(join(project, 'components/city-picker/src/data/load.ts'), `fetch('/cities');\n`);
  await expect(run(project, 'npm run lint components')).rejects.toThrow(
    /de-comp\/no-fetch\s+✖ 1 problem/,
  );

  // In a teammate's fresh checkout, the new package resolves locally too.
  const checkout = join(scratch, 'checkout');
  cpSync(project, checkout, {
    recursive: true,
    filter: (path) => !path.includes('node_modules'),
  });
  await install(checkout);
});
