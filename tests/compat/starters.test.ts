// The larger Vite starters. tests/install has the small ones, and next/ has the Next.js starter.
import { expect, test } from 'vitest';
import { starters } from '../../src/shared/starters/catalogue.ts';
import { useBrowser } from '../install/support/browser.ts';
import { serve, useScratchFolder } from '../install/support/host.ts';
import { expectStarterWorks, onFreePort } from '../install/support/starters.ts';

const scratch = useScratchFolder();
const visit = useBrowser();
const smallStarters = ['minimal', 'component'];

test.each(starters.filter(({ name, template }) => !template && !smallStarters.includes(name)))(
  'the $name starter installs, passes its checks and runs',
  async ({ name }) => {
    const project = await expectStarterWorks(name, scratch, visit);
    if (name !== 'conduit') return;

    // Only the served API has this article, so the page cannot be reading its own.
    const api = await serve(project, 'npm run api', { PORT: '0' });
    const article = { title: 'From the server', description: 'Made up', body: 'Made up' };
    const reply = await fetch(`${api}/articles`, {
      method: 'POST',
      headers: { Authorization: 'Token sample-johndoe', 'Content-Type': 'application/json' },
      body: JSON.stringify({ article }),
    });
    expect(reply.status).toBe(201);
    const app = await serve(project, `npm run dev ${onFreePort}`, { VITE_API_URL: api });
    await visit(app, (page) => page.getByRole('link', { name: /From the server/ }).waitFor(), api);
  },
);
