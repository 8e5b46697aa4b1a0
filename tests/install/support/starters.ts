import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect } from 'vitest';
import { siteDirectory } from '../../support/site.ts';
import type { Visit } from './browser.ts';
import { run, serve, serveUntilStopped } from './host.ts';
import { installProject, unzipProject } from './projects.ts';

export const onFreePort = '-- --host 127.0.0.1 --port 0';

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
  async conduit(page) {
    await page.getByRole('link', { name: /wobbly wheel/ }).click();
    await page.waitForURL(/\/article\//);
    await page.reload();
    await page.getByRole('heading', { name: 'The method' }).waitFor();
  },
};

/** Runs a project's tests, type check, lint and build. Returns what the tests printed. */
export async function expectHealthy(project: string) {
  const tests = await run(project, 'npm test -- --reporter verbose');
  expect(tests).toMatch(/Tests +[1-9]\d* passed/);
  const scripts = ['typecheck', 'lint -- --max-warnings 0', 'build'];
  await Promise.all(scripts.map((script) => run(project, `npm run ${script}`)));
  return tests;
}

export async function installStarter(name: string, folder: string) {
  const archive = readFileSync(join(siteDirectory, 'downloads', `${name}.zip`));
  const project = unzipProject(archive, folder);
  expect(await installProject(project)).not.toContain('EBADENGINE');
  return project;
}

/** Uses a Vite starter both built and in development. Returns the built app's address. */
export async function expectStarterRuns(name: string, project: string, visit: Visit) {
  const built = await serve(project, `npm run preview ${onFreePort}`);
  await visit(built, flows[name]!);
  const development = await serveUntilStopped(project, `npm run dev ${onFreePort}`);
  await visit(development.address, flows[name]!);
  // Vite allows one development server for a project, and the caller may start another.
  await development.pressCtrlC();
  return built;
}

/** Installs a Vite starter into `folder`, checks it and uses it. */
export async function expectStarterWorks(name: string, folder: string, visit: Visit) {
  const project = await installStarter(name, folder);
  await expectHealthy(project);
  await expectStarterRuns(name, project, visit);
  return project;
}
