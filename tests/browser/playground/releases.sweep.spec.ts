import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { releasedExamples } from '../../../src/build/catalog/releases/index.ts';
import { writeLink } from '../../../src/playground/page/files/share-link.ts';
import { applyChanges, exampleVersion } from '../../../src/shared/changes.ts';
import { withoutTests } from '../../../src/shared/example.ts';
import { readyPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from './programs.ts';

const released = releasedExamples();
const pages = new Map(readExercises().map(({ id, address }) => [id, address.slice(1)]));

test('there are released examples and exercises', () => {
  expect(released.some(({ release }) => release?.answers)).toBe(true);
  expect(released.some(({ release }) => !release?.answers)).toBe(true);
});

// `releases.test.ts` holds these bases to the ones that the releases wrote.
for (const { id, entry, files, release } of released) {
  test(`a draft and a link of ${id} from ${release?.name} run`, async ({ page, consoleErrors }) => {
    const base = exampleVersion(files);
    const address = `${pages.get(id) ?? 'playground/'}?example=${id}`;
    const changesFor = (what: string) => ({
      ...release?.answers?.changes,
      [entry]: `${release?.answers?.changes[entry] ?? files[entry]}\ndocument.body.dataset.from = '${what}';`,
    });
    const expectRunning = async (what: string) => {
      const playground = await readyPlayground(page.locator(`[data-playground="${id}"]`));
      await expect(playground.preview.locator('body')).toHaveAttribute('data-from', what);
      await expect(playground.preview.locator('#root > *').first()).toBeAttached();
      // Versions that differ only in their tests have one base, and open with the newest tests.
      const expected = withoutTests(applyChanges(files, changesFor(what)));
      expect(withoutTests(await playground.files())).toEqual(expected);
      return playground;
    };

    await withoutTypeScript(page);
    await page.addInitScript(
      ([key, draft]) => void (window === top && localStorage.setItem(key!, draft!)),
      [
        `de-comp:playground:draft:${id}:${base}`,
        JSON.stringify({ version: 1, base, changes: changesFor('draft') }),
      ],
    );
    const code = await writeLink({ example: id, base, changes: changesFor('link') });
    await page.goto(`${address}#code=${code}`);
    await (await expectRunning('link')).button('Back to my version').click();
    const playground = await expectRunning('draft');
    expect(consoleErrors).toEqual([]);

    if (!release?.answers) return;
    const { results, problem } = await playground.runChecks(release.answers.checks);
    expect(problem).toBeUndefined();
    expect(results).not.toEqual([]);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
  });
}
