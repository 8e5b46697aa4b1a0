import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { run, serve, useScratchFolder } from './support/host.ts';
import { expectHealthy, onFreePort } from './support/starters.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

test('the steps of Getting started run the weather component in two apps', async () => {
  const page = readFileSync('src/content/docs/getting-started.mdx', 'utf8');
  const steps = /## Start a new project[^]*?<\/Steps>/.exec(page)![0];
  const first = /<DownloadedCommand args="(.*?)"/.exec(steps)![1];
  const commands = steps.match(/(?<=^ +)np[mx] .*/gm)!;
  const [importLine, element] = steps.match(/(?<=^ +\+ ).*/gm)!;
  expect(commands.filter((command) => command.includes('de-comp'))).toHaveLength(4);

  const download = join(siteDirectory, 'downloads/de-comp-cli.tgz');
  // npx would reuse an earlier build of the same address.
  await run(scratch, `npx --yes --cache cache "file:${download}" ${first}`);
  const project = join(scratch, /cd (.*)/.exec(steps)![1]!);
  for (const command of commands) await run(project, command);

  for (const app of ['minimal', 'kiosk']) {
    const path = join(project, 'apps', app, 'src/app.tsx');
    const code = readFileSync(path, 'utf8').replace('</main>', `${element}</main>`);
    writeFileSync(path, `${importLine}\n${code}`);
  }
  await expectHealthy(project);
  for (const script of ['dev', 'dev:kiosk']) {
    await visit(await serve(project, `npm run ${script} ${onFreePort}`), async (app) => {
      await app.getByRole('combobox', { name: 'Search for a city' }).waitFor();
      await app.getByRole('heading', { name: 'Coming up' }).waitFor();
    });
  }
});
