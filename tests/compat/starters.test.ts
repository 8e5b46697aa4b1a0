// The larger Vite starters. tests/install has the small ones, and next/ has the Next.js starter.
import { test } from 'vitest';
import { starters } from '../../src/shared/starters/catalogue.ts';
import { useBrowser } from '../install/support/browser.ts';
import { useScratchFolder } from '../install/support/host.ts';
import { expectStarterWorks, smallStarters } from '../install/support/starters.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

test.each(starters.filter(({ name, template }) => !template && !smallStarters.includes(name)))(
  'the $name starter installs, passes its checks and runs',
  ({ name }) => expectStarterWorks(name, scratch, visit),
);
