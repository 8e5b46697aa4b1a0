import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readExample } from '../../../src/build/catalog/examples/index.ts';
import { readReleases } from '../../../src/build/catalog/releases/index.ts';
import { storedBy } from '../../../src/playground/page/files/test-support/stored-by-releases.ts';
import { withoutTests } from '../../../src/shared/example.ts';
import { openPlayground, type Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { openExercise } from '../exercises/support.ts';
import { withoutTypeScript } from './programs.ts';

type Name = keyof typeof storedBy;

const releases = readReleases();
const releaseOf = (name: Name) => releases.find((release) => release.name === name)!;
const exampleOf = (name: Name, id: string) =>
  releaseOf(name).examples.find((example) => example.id === id)!;

async function storeDrafts(page: Page, name: Name) {
  await page.goto('reference/');
  const items = storedBy[name].localStorage;
  await page.evaluate((items) => void Object.assign(localStorage, items), items);
}

/** The fixture's line has run, and every other file is the release's. */
async function expectRunning(playground: Playground, what: string, name: Name, id: string) {
  const body = playground.preview.locator('body');
  await expect(body).toHaveAttribute('data-from', `${what} of ${name}`);
  await playground.expectStatus('ready');
  const { files, entry } = exampleOf(name, id);
  const expected = { ...withoutTests(files), [entry]: expect.any(String) };
  expect(withoutTests(await playground.files())).toEqual(expected);
}

for (const name of ['d50fbe0', '497901c'] as const) {
  test(`a link of ${name} runs on that release’s files`, async ({ page }) => {
    await withoutTypeScript(page);
    const address = `playground/?example=weather#code=${storedBy[name].links.weather}`;
    await expectRunning(await openPlayground(page, address), 'link', name, 'weather');
  });
}

test('an old draft outlasts a failed download and work on today’s example, and downloads whole', async ({
  page,
}) => {
  await withoutTypeScript(page);
  await storeDrafts(page, 'd50fbe0');
  await page.route('**/playground/releases/**', (route) => route.abort(), { times: 1 });
  const playground = await openPlayground(page, 'playground/?example=todos');
  await expect(playground.notices).toContainText('could not be downloaded');
  await playground.button('Try again').click();
  await expectRunning(playground, 'draft', 'd50fbe0', 'todos');

  await playground.button('Open the latest version').click();
  await expect.poll(() => playground.files()).toMatchObject(readExample('todos').files);
  await playground.setCode(`${await playground.code()}// Today\n`);
  await playground.button('Open my earlier draft').click();
  await expectRunning(playground, 'draft', 'd50fbe0', 'todos');
  await page.reload();
  await expectRunning(playground, 'draft', 'd50fbe0', 'todos');

  const downloading = page.waitForEvent('download');
  await playground.button('Download').click();
  const zip = unzipSync(readFileSync(await (await downloading).path()));
  const text = (path: string) => strFromU8(zip[`de-comp-todos/${path}`]!);
  expect(text(exampleOf('d50fbe0', 'todos').entry)).toContain('draft of d50fbe0');
  const { extras } = releaseOf('d50fbe0').packages.find(({ name }) => name === '@apps/todos')!;
  const hidden = Object.keys(extras).filter((path) => !path.endsWith('package.json'));
  expect(hidden).not.toEqual([]);
  for (const path of hidden) expect(text(path), path).toBe(extras[path]);

  await playground.button('Open the latest version').click();
  await expect.poll(() => playground.code()).toContain('// Today');
});

test('the Tests tab runs the tests of a draft’s own release', async ({ page }) => {
  await withoutTypeScript(page);
  await storeDrafts(page, '497901c');
  const playground = await openPlayground(page, 'playground/?example=testing');
  await expectRunning(playground, 'draft', '497901c', 'testing');
  await playground.button('Tests').click();
  const status = playground.root.locator('[data-tests=done]').getByRole('status');
  await expect(status).toHaveText('7 passed', { timeout: 90_000 });
});

test('old work on an exercise has its release’s attempt, solution, checks and types', async ({
  page,
}) => {
  await storeDrafts(page, 'd50fbe0');
  const { exercise, playground } = await openExercise(page, 'guides/view/');
  await expectRunning(playground, 'draft', 'd50fbe0', 'challenge-view');
  await exercise.toggleSolution();
  await exercise.button('Bring back my attempt').click();
  await expectRunning(playground, 'attempt', 'd50fbe0', 'challenge-view');

  await exercise.button('Use the solution').click();
  const { changes } = releaseOf('d50fbe0').answers['challenge-view']!;
  expect(await playground.files()).toMatchObject(changes);
  await exercise.check();
  await expect(exercise.verdict).toHaveText(/^All \d+ checks pass/);

  await playground.button('Open the latest version').click();
  await expect(exercise.verdict).toHaveText('The code has changed. Check it again.');
  await expect(exercise.button('Bring back my attempt')).toBeHidden();
});

for (const address of ['404.html', 'guides/view/']) {
  test(`a link whose example is not on ${address} opens in the full window`, async ({ page }) => {
    await withoutTypeScript(page);
    const link = `?example=weather#code=${storedBy.d50fbe0.links.weather}`;
    await page.goto(address + link, { waitUntil: 'commit' });
    await expect(page).toHaveURL(`playground/${link}`);
  });
}
