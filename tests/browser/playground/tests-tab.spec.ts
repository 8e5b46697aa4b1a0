import { readExample, withTests } from '../../../src/build/catalog/examples/index.ts';
import { isTestFile } from '../../../src/shared/example.ts';
import { openPlayground, type Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { openMinimal, withoutTypeScript } from './programs.ts';

async function finishedTests({ root }: Playground) {
  const panel = root.locator('[data-tests=done]');
  await panel.waitFor({ timeout: 120_000 });
  return panel;
}

test('the testing guide reruns its tests on an edit, with the diff at the failing line', async ({
  page,
}) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, 'guides/testing/');
  const panel = await finishedTests(playground);
  await expect(panel.getByRole('status')).toHaveText('7 passed');
  await playground.preview.getByRole('button', { name: 'Add a tea' }).click();

  await playground.openFile('basket-bloc.ts');
  await playground.replace('items + 1', 'items + 2');
  await expect(panel.getByRole('status')).toHaveText('1 failed, 6 passed');
  await expect(playground.editor).toBeFocused();
  await expect(playground.preview.getByRole('button', { name: 'Order 1' })).toBeVisible();

  await panel.getByRole('button', { name: 'failed counts the items' }).click();
  await expect(playground.editor.locator('.pg-problem-line')).toHaveCount(1);
  await expect(playground.editor.locator('[data-side=received]').first()).toContainText('items: 2');

  await playground.button('Reset').click();
  await expect(panel.getByRole('status')).toHaveText('7 passed');
  await expect(playground.editor.locator('.pg-diff')).toHaveCount(0);
});

test('a small playground has no Tests button, and downloads no test runner', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const playground = await openPlayground(page, 'guides/event/');
  await expect(playground.button('Tests')).toHaveCount(0);
  expect(requests.join()).not.toContain('vitest');
});

test('a reader’s own tests behave as under Vitest, or name the limit', async ({ page }) => {
  const playground = await openMinimal(page);
  const own = `import { render, screen } from '@testing-library/react';
    import userEvent from '@testing-library/user-event';
    describe('group', () => {
      test.each([1, 2])('each %i', (n) => expect(n).toBeLessThan(2));
      test.todo('later');
    });
    test('diff', () => expect({ cups: 1 }).toEqual({ cups: 2 }));
    test('counted', () => { expect.assertions(1); });
    test('typing', async () => {
      render(<input autoFocus />);
      await userEvent.keyboard('tea');
      expect(screen.getByRole<HTMLInputElement>('textbox').value).toMatchInlineSnapshot('"tea"');
    });
    test('cleaned up', () => { console.log('a log'); expect(document.body.innerHTML).toBe(''); });
    test('endless', () => { while (true) {} });
    test('slow', () => new Promise(() => {}), 20);
    test('mocks', () => void vi.doMock('./app'));
    test('leaves a mess', () => {
      localStorage.left = 'behind';
      queueMicrotask(() => { throw new Error('Stray'); });
      vi.useFakeTimers();
      vi.stubGlobal('mess', 1);
    });`;
  const after = `test('starts clean', async () => {
      await new Promise((done) => setTimeout(done));
      expect([localStorage.length, 'mess' in window]).toEqual([0, false]);
    });`;
  await playground.replaceFiles({
    ...(await playground.files()),
    'apps/minimal/src/own-1.test.tsx': own,
    'apps/minimal/src/own-2.test.ts': after,
    'apps/minimal/src/own-3.test.ts': '\nconst = 1;',
  });
  await playground.button('Tests').click();
  const panel = await finishedTests(playground);

  for (const [name, ...texts] of [
    ['passed group > each 1'],
    ['failed group > each 2', 'expected 2 to be less than 2', 'own-1.test.tsx:4'],
    ['skipped group > later'],
    ['failed diff', '-   "cups": 2', '+   "cups": 1', 'own-1.test.tsx:7'],
    ['failed counted', 'number of assertions to be 1', 'own-1.test.tsx:8'],
    ['passed typing'],
    ['passed cleaned up'],
    ['failed endless', 'without a pause', 'own-1.test.tsx:15'],
    ['failed slow', 'timed out in 20ms', 'own-1.test.tsx:16'],
    ['failed mocks', 'no module mocks', 'own-1.test.tsx:17'],
    ['failed An error that no test caught', 'Stray', 'own-1.test.tsx:20'],
    ['passed starts clean'],
    ['failed The file itself', 'own-3.test.ts:2'],
  ]) {
    const has = page.getByRole('button', { name, exact: true, includeHidden: true });
    const row = panel.locator('.pg-test').filter({ has });
    await expect.soft(row, name).toHaveCount(1, { timeout: 100 });
    for (const text of texts) await expect.soft(row).toContainText(text, { timeout: 100 });
  }
  await expect(panel).toContainText('a log');
  await expect(playground.button('Tests')).toBeFocused();
  await playground.expectStatus('ready');
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('left');
});

test('exploreBloc finds a race, and a loop in it leaves the next file its real timers', async ({
  page,
}) => {
  const playground = await openMinimal(page);
  const exploring = (say: string) => `import { Cubit } from '@de-comp/runtime';
    import { exploreBloc } from '@de-comp/runtime/testing';
    class Echo extends Cubit<string> {
      last = '';
      constructor(readonly echo: (text: string) => Promise<string>) { super(''); }
      async say(text: string) { this.last = text; ${say} }
    }
    test('every order', () => exploreBloc({
      build: (control) => new Echo(control(async (text: string) => text)),
      steps: ['O', 'Os', 'Osl', 'Oslo'].map((text) => (echo) => echo.say(text)),
      verify: (echo) => expect(echo.state).toBe('Oslo'),
    }));`;
  await playground.replaceFiles({
    ...(await playground.files()),
    'apps/minimal/src/race-1.test.ts': exploring('this.emit(await this.echo(text));'),
    'apps/minimal/src/race-2.test.ts': exploring(
      'await this.echo(text); if (text === this.last) this.emit(text);',
    ),
    'apps/minimal/src/race-3.test.ts': exploring('while (true) {}'),
    'apps/minimal/src/race-4.test.ts': `test('real timers', async () => {
      const start = Date.now();
      await new Promise((done) => setTimeout(done, 20));
      expect(Date.now()).toBeGreaterThan(start);
    });`,
  });
  await playground.button('Tests').click();
  const panel = await finishedTests(playground);
  const file = (number: number) => panel.locator('details', { hasText: `race-${number}.test.ts` });
  await expect(file(1)).toContainText(/RaceError.*only.*race-1\.test\.ts:\d+/s);
  await expect(file(2).locator('summary')).toContainText('1 passed');
  await expect(file(3)).toContainText(/without a pause.*race-3\.test\.ts:6/s);
  await expect(file(4).locator('summary')).toContainText('1 passed');
});

// Together these have most of the examples' tests, and every kind of them.
for (const id of ['weather', 'todomvc']) {
  test(`every test of ${id} passes in the playground`, async ({ page }) => {
    test.slow();
    const playground = await openPlayground(page, `playground/?example=${id}`);
    await playground.button('Tests').click();
    const panel = await finishedTests(playground);
    expect(await panel.locator('.pg-test-failure').allTextContents()).toEqual([]);
    const files = Object.keys(withTests(readExample(id)).files).filter(isTestFile);
    expect(files.length).toBeGreaterThan(5);
    await expect(panel.locator('summary [data-test-status=passed]')).toHaveCount(files.length);
  });
}
