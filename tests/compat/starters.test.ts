// The larger Vite starters. tests/install has the small ones, and next/ has the Next.js starter.
import { expect, test } from 'vitest';
import { starters } from '../../src/shared/starters/catalogue.ts';
import { useBrowser } from '../install/support/browser.ts';
import { serve, useScratchFolder } from '../install/support/host.ts';
import { expectStarterWorks } from '../install/support/starters.ts';

const scratch = useScratchFolder();
const visit = useBrowser();
const smallStarters = ['minimal', 'component'];

test.each(starters.filter(({ name, template }) => !template && !smallStarters.includes(name)))(
  'the $name starter installs, passes its checks and runs',
  async ({ name }) => {
    const project = await expectStarterWorks(name, scratch, visit);
    if (name !== 'conduit') return;
    const reply = await fetch(`${await serve(project, 'npm run api', { PORT: '0' })}/tags`);
    expect(reply.headers.get('Access-Control-Allow-Origin')).toBe('*');
    expect((await reply.json()).tags).toContain('baking');
  },
);
