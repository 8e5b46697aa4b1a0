import { readExample } from '../../../src/build/catalog/examples/index.ts';
import type { Exercise } from '../../../src/shared/exercise.ts';
import { chromiumLaunchOptions } from '../../support/chromium.ts';
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from './programs.ts';

/** Tests that edited examples, their tests and solutions pass with the CPU six times slower. */
export function testOnSlowMachine(examples: string[], exercises: Exercise[]) {
  // Throttling reaches only the page's own process, so the frames must stay in that.
  const options = chromiumLaunchOptions({ install: false });
  const args = options.args!.map((arg) =>
    arg.replace('--disable-features=', '$&IsolateSandboxedIframes,'),
  );
  test.use({ launchOptions: { ...options, args } });

  for (const each of [...examples, ...exercises]) {
    const id = typeof each === 'string' ? each : each.id;
    test(`${id} passes on a slow machine`, async ({ page, context }) => {
      test.setTimeout(900_000);
      await withoutTypeScript(page);
      const playground = await openPlayground(
        page,
        typeof each === 'string' ? `playground/?example=${id}` : each.address.slice(1),
        id,
      );
      await expect(context.newCDPSession(page.frames()[1]!)).rejects.toThrow(
        'separate CDP session',
      );
      await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 6 });

      // Edited code has the shorter time limit, and an edit to the entry starts the whole app again.
      const { entry } = typeof each === 'string' ? readExample(id) : each.start;
      const files = typeof each === 'string' ? await playground.files() : each.solution;
      await playground.replaceFiles({
        ...files,
        [entry]: `${files[entry]}\ndocument.body.id = 'edited';`,
      });
      await playground.preview.locator('#edited').waitFor({ state: 'attached' });
      await playground.expectStatus('ready');

      if (typeof each === 'string') {
        await playground.button('Tests').click();
        await playground.root.locator('[data-tests=done]').waitFor();
        // Each races lesson has a test that fails until the reader fixes the race.
        const failures = playground.root.locator('.pg-test-failure');
        await expect(failures).toHaveText(
          ['races', 'screen-races'].includes(id) ? [/RaceError/] : [],
        );
      } else {
        const { results, problem } = await playground.runChecks(each.checks);
        expect(problem ?? results.filter(({ passed }) => !passed)).toEqual([]);
      }
    });
  }
}
