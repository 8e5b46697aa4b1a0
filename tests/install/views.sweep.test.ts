// Adds every component and recipe to one starter, and gives each a View.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { run, serve, useScratchFolder } from './support/host.ts';
import { installProject, unzipProject } from './support/projects.ts';
import { expectHealthy, onFreePort } from './support/starters.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

/** What each shows once it has its sample data. */
const texts: Record<string, string> = {
  'city-picker': 'Tokyo',
  'conduit-account': 'Sign in',
  'conduit-article': '500 g flour',
  'conduit-comments': 'I tried this, and it works.',
  'conduit-editor': 'Publish Article',
  'conduit-feed': 'Less yeast, more night.',
  'conduit-profile': 'Bakes before dawn.',
  counter: 'Cups of tea today',
  forecast: 'Coming up',
  poll: 'Falafel',
  settings: '°F',
  'todo-edit': 'Add a todo',
  'todos-home': 'Book the flight',
  'todos-overview': 'Book the flight',
  'todos-recovery': '1 stored list is unreadable.',
  'todos-stats': '2 of 5 done',
  weather: 'Coming up',
  chat: 'The back brake squeaks.',
  'dependent-form': 'Where should it go?',
  'infinite-list': 'Kingfisher by the weir',
  'issue-tracker': 'Show the climb for each stage',
  'list-on-demand': 'Find trails',
  login: 'Welcome back',
  search: 'Search the menu',
  'shopping-cart': '€12.90',
  'sign-up': 'Create your account',
  'themed-counter': 'Visitors inside',
  timer: '0:10',
  'voice-assistant': 'Ready when you are',
};

/** In place of the starter's entry point: shows the View that the address names. */
const main = `import '@shared/theme/theme.css';
import { StrictMode, type FC } from 'react';
import { createRoot } from 'react-dom/client';

const views = import.meta.glob<Record<string, FC>>('./features/*/*-screen-view.tsx');
const name = location.search.slice(1) + '-screen';
const [View] = Object.values((await views[\`./features/\${name}/\${name}-view.tsx\`]?.()) ?? {});
createRoot(document.getElementById('root')!).render(<StrictMode>{View && <View />}</StrictMode>);
`;

test('every component and recipe passes the checks in one starter, and shows its sample', async () => {
  const project = unzipProject(readFileSync(join(siteDirectory, 'downloads/minimal.zip')), scratch);
  const deComp = (args: string) => run(project, `npx --offline de-comp ${args}`);
  await installProject(project);

  const names = (await deComp('add')).match(/(?<=^ {2})[a-z-]+/gm)!;
  expect(names.toSorted()).toEqual(Object.keys(texts).sort());
  await deComp(`add ${names.join(' ')}`);
  for (const [index, name] of names.entries()) {
    await deComp(`generate view ${name} --name ${name}-screen ${index % 2 ? '' : '--compact'}`);
  }
  // A member of a sample that no longer fits its contract would be a stub.
  const stubs = `git grep --no-index -lE "TODO: (write|give|return)" apps || echo none`;
  expect(await run(project, stubs)).toBe('none\n');

  writeFileSync(join(project, 'apps/minimal/src/main.tsx'), main);
  const tests = await expectHealthy(project);
  expect(tests.match(/✓ .*-screen-view\.test/g)).toHaveLength(names.length);

  // In development, React reports more.
  const address = await serve(project, `npm run dev ${onFreePort}`);
  await visit(address, async (page) => {
    for (const name of names) {
      await page.goto(`${address}?${name}`);
      if (name === 'city-picker') await page.getByRole('combobox').fill('tok');
      await page.getByText(texts[name]!).first().waitFor();
    }
  });
});
