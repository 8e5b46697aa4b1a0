import type { Page } from '@playwright/test';
import type { Playground } from '../../support/playground.ts';
import { openMinimal } from './programs.ts';

export async function finishedTests({ root }: Playground) {
  const panel = root.locator('[data-tests=done]');
  await panel.waitFor({ timeout: 120_000 });
  return panel;
}

/** Runs test files in the smallest app. Gives a way to find each file's results, and each test's. */
export async function runTests(page: Page, tests: Record<string, string>) {
  const playground = await openMinimal(page);
  const added = Object.entries(tests).map(([name, text]) => [`apps/minimal/src/${name}`, text]);
  await playground.replaceFiles({ ...(await playground.files()), ...Object.fromEntries(added) });
  await playground.button('Tests').click();
  const panel = await finishedTests(playground);
  const file = (name: string) => panel.locator(`details:has(summary[title$="/${name}"])`);
  const named = (name: string) =>
    page.getByRole('button', { name, exact: true, includeHidden: true });
  const row = (name: string) => panel.locator('.pg-test').filter({ has: named(name) });
  return { playground, file, row, named };
}

/** A test file that explores a Cubit whose method has the body `say`, on line 5. */
export const exploring = (say: string) => `import { Cubit } from '@de-comp/runtime';
  import { exploreBloc } from '@de-comp/runtime/testing';
  class Echo extends Cubit<string> {
    constructor(readonly echo: (text: string) => Promise<string>) { super(''); }
    async say(text: string) { ${say} }
  }
  test('every order', () => exploreBloc({
    build: (control) => new Echo(control(async (text: string) => text)),
    steps: ['O', 'Os', 'Osl', 'Oslo'].map((text) => (echo) => echo.say(text)),
    verify: (echo) => expect(echo.state).toBe('Oslo'),
  }));`;
