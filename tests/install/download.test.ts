import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readExample } from '../../src/examples/index.ts';
import { decodeKit } from '../../src/starters/kit.ts';
import { assembleProject, zipProject } from '../../src/starters/project.ts';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { install, serve, useScratchFolder } from './support/host.ts';
import { expectHealthy, onFreePort, unzipProject } from './support/project.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

test("a playground's download of a recipe runs, with the reader's edit", async () => {
  const kit = decodeKit(readFileSync(join(siteDirectory, 'templates/kit.zip')));
  const example = readExample('sign-up');
  const edited = `${example.files[example.entry]}\ndocument.title = 'Edited 🎈';\n`;
  const files = { ...example.files, [example.entry]: edited };
  const archive = zipProject(assembleProject(kit, example, { files }));
  const project = unzipProject(archive, scratch, 'sign-up');

  await install(project);
  expect(await expectHealthy(project)).toBeGreaterThan(0);
  await visit(await serve(project, `npm run preview ${onFreePort}`), async (page) => {
    await page.getByRole('textbox').first().waitFor();
    expect(await page.title()).toBe('Edited 🎈');
  });
});
