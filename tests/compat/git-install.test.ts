import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { useBrowser } from '../install/support/browser.ts';
import { useScratchFolder } from '../install/support/host.ts';
import { expectInstalls, snapshot } from '../install/support/root-package.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

// npm installs the whole tool chain in a clone and builds the site there, so this is slow.
test('installed from a git address, it gives the command, the site and the runtime', async () => {
  await expectInstalls(`git+${pathToFileURL(await snapshot(scratch))}`, scratch, visit);
});
