import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../../src/shared/example.ts';
import { openPlayground } from '../../support/playground.ts';
import { siteDirectory } from '../../support/site.ts';
import { expect, test } from '../../support/test.ts';
import { auditScreens, readScreens } from './audit-screens.ts';
import { withoutTypeScript } from './programs.ts';

test.use({ viewport: { width: 1440, height: 1000 } });

const folder = join(siteDirectory, 'playground/examples');
const explored = readdirSync(folder)
  .map((file) => readFileSync(join(folder, file), 'utf8'))
  .map((json) => JSON.parse(json) as { id: string; directory: string; files: Files })
  .filter(({ files }) => Object.values(files).some((code) => code.includes('exploreView(')));

test('some examples explore their screens', () => expect(explored).not.toEqual([]));

for (const { id, directory } of explored) {
  test(`every screen of ${id} shows in the playground, and passes axe in both themes`, async ({
    page,
  }) => {
    test.slow();
    await withoutTypeScript(page);
    const playground = await openPlayground(page, `playground/?example=${id}`);
    await playground.button(/^Screens$/).click();
    const panel = playground.root.locator('[data-screens=done]');
    await expect(panel.locator('.pg-exploration').first()).toBeVisible({ timeout: 180_000 });
    // Anything else in the list is an error or a note that screens were left out.
    await expect(panel.locator('.pg-log > :not(.pg-exploration)')).toHaveText([]);
    // A lesson may have a race for the reader to fix.
    if (!directory.startsWith('lessons/')) {
      await expect(panel.locator('[data-failed=true] .pg-diff')).toHaveText([]);
    }

    const screens = await readScreens(panel);
    expect(screens.size).toBeGreaterThan(1);
    expect(await auditScreens(page, screens)).toEqual([]);
  });
}
