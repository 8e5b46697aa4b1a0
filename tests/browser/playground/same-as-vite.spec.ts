// `same-as-vite.sweep.spec.ts` checks that these results are Vite's.
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { entryFor, inFolder, samples } from './corpus-files.ts';
import { minimal } from './programs.ts';

test('the corpus gives Vite’s results in the playground', async ({ page }) => {
  const playground = await openPlayground(page, minimal);
  const original = await playground.files();
  const show = (name: string, files: Record<string, string>) =>
    playground.replaceFiles({
      ...original,
      ...inFolder('apps/minimal/src/sample', files),
      'apps/minimal/src/main.tsx': entryFor(name, './sample'),
    });

  for (const [name, { files, result }] of samples) {
    await show(name, files);
    await expect(playground.preview.locator('#root'), name).toHaveText(
      JSON.stringify([name, result]),
    );
  }

  await show('thrown', {
    'main.ts': 'namespace N { export const n = 1; }\n\nexport default 1;\nthrow N.n;',
  });
  await expect(playground.problem, 'a line of a file that TypeScript emits').toContainText(
    'main.ts:4',
  );
});
