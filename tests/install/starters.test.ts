import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from 'vitest';
import { readExample } from '../../src/build/catalog/examples/index.ts';
import { starters } from '../../src/shared/starters/catalogue.ts';
import { decodeKit } from '../../src/shared/starters/kit.ts';
import { assembleProject, zipProject } from '../../src/shared/starters/project.ts';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { install, run, serve, useScratchFolder } from './support/host.ts';
import { installProject, unzipProject } from './support/projects.ts';

const scratch = useScratchFolder();
const visit = useBrowser();
const onFreePort = '-- --host 127.0.0.1 --port 0';

async function expectHealthy(project: string) {
  const tests = await run(project, 'npm test');
  const scripts = ['typecheck', 'lint -- --max-warnings 0', 'build'];
  await Promise.all(scripts.map((script) => run(project, `npm run ${script}`)));
  return Number(/Tests +(\d+) passed/.exec(tests)?.[1]);
}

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

// tests/compat/next has the one that Vite does not build.
test.each(starters.filter(({ template }) => !template))(
  'the $name starter installs, passes its checks and runs',
  async ({ name }) => {
    const project = unzipProject(
      readFileSync(join(siteDirectory, 'downloads', `${name}.zip`)),
      scratch,
    );
    expect(await installProject(project)).not.toContain('EBADENGINE');
    expect(await expectHealthy(project)).toBeGreaterThan(0);

    await visit(await serve(project, `npm run preview ${onFreePort}`), flows[name]!);
    await visit(await serve(project, `npm run dev ${onFreePort}`), flows[name]!);
  },
);

test('a generated component and view pass the checks untouched, and render', async () => {
  // The test above installed it.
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

  // In a teammate's fresh checkout, the new package resolves locally too.
  const checkout = join(scratch, 'checkout');
  cpSync(project, checkout, {
    recursive: true,
    filter: (path) => !path.includes('node_modules'),
  });
  await install(checkout);
});

test("a playground's download of a recipe runs, with the reader's edit and own package", async () => {
  const kit = decodeKit(readFileSync(join(siteDirectory, 'templates/kit.zip')));
  const example = readExample('sign-up');
  const edited = `import { title } from '@shared/own';\n${example.files[example.entry]}\ndocument.title = title;\n`;
  const files = {
    ...example.files,
    [example.entry]: edited,
    'shared/own/src/index.ts': `import { QueryClient } from '@tanstack/query-core';\nexport const title = new QueryClient().isFetching() ? '' : 'Edited 🎈';\n`,
  };
  const project = unzipProject(zipProject(assembleProject(kit, example, { files })), scratch);

  await installProject(project);
  expect(await expectHealthy(project)).toBeGreaterThan(0);
  await visit(await serve(project, `npm run preview ${onFreePort}`), async (page) => {
    await page.getByRole('textbox').first().waitFor();
    expect(await page.title()).toBe('Edited 🎈');
  });
});
