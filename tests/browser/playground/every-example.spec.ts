import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { readyPlayground } from '../../support/playground.ts';
import { siteDirectory, sitePages } from '../../support/site.ts';
import { expect, test } from '../../support/test.ts';

// `every-exercise.spec.ts` holds these to the same.
const exercises = new Set(readExercises().map(({ id }) => id));

const pages = sitePages()
  .map((address) => {
    const html = readFileSync(join(siteDirectory, address, 'index.html'), 'utf8');
    const ids = Array.from(html.matchAll(/<div[^>]* data-playground="([^"]+)"/g), ([, id]) => id!);
    return { address, ids: ids.filter((id) => !exercises.has(id)) };
  })
  .filter(({ ids }) => ids.length > 0);

const embedded = new Set(pages.flatMap(({ ids }) => ids));
const onlyInPicker = readdirSync(join(siteDirectory, 'playground/examples'))
  .map((file) => file.replace(/\.json$/, ''))
  .filter((id) => !embedded.has(id))
  .map((id) => ({ address: `playground/?example=${id}`, ids: [id] }));

// In batches, because a browser context that has the scripts already opens a page far faster.
const batches = 4;
for (let batch = 0; batch < batches; batch++) {
  const share = [...pages, ...onlyInPicker].filter((_, index) => index % batches === batch);

  test(`every playground gets ready (${batch + 1} of ${batches})`, async ({
    page,
    consoleErrors,
  }) => {
    test.slow();
    expect(share).not.toEqual([]);
    for (const { address, ids } of share) {
      await test.step(address, async () => {
        await page.goto(address);
        for (const id of ids) {
          const playground = await readyPlayground(page.locator(`[data-playground="${id}"]`));
          await expect(playground.preview.locator('#root > *').first()).toBeAttached();
        }
        expect(consoleErrors, address).toEqual([]);
      });
    }
  });
}
