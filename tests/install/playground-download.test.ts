import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readExample } from '../../src/build/catalog/examples/index.ts';
import { decodeKit } from '../../src/shared/starters/kit.ts';
import { assembleProject, zipProject } from '../../src/shared/starters/project.ts';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { serve, useScratchFolder } from './support/host.ts';
import { installProject, unzipProject } from './support/projects.ts';
import { expectHealthy, onFreePort } from './support/starters.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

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
  await expectHealthy(project);
  await visit(await serve(project, `npm run preview ${onFreePort}`), async (page) => {
    await page.getByRole('textbox').first().waitFor();
    expect(await page.title()).toBe('Edited 🎈');
  });
});
