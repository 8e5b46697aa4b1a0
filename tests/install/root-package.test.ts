import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { run, useScratchFolder } from './support/host.ts';
import { expectInstalls, snapshot } from './support/root-package.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

test('installed from npm pack, it gives the command, the site and the runtime', async () => {
  // To be quick, this borrows the tool chain and the site. tests/compat/git-install.test.ts does not.
  const checkout = await snapshot(scratch);
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'), 'junction');

  await run(checkout, 'npm run prepare');
  expect(existsSync(join(checkout, 'dist')), 'only a package needs the site').toBe(false);

  await run(checkout, 'npm pack', { PREBUILT_SITE: siteDirectory });
  const tarball = readdirSync(checkout).find((file) => file.endsWith('.tgz'))!;
  await expectInstalls(`file:${join(checkout, tarball)}`, scratch, visit);
});
