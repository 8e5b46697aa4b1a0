import { readExample, withTests } from '../../../src/build/catalog/examples/index.ts';
import { isTestFile } from '../../../src/shared/example.ts';
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { withoutTypeScript } from './programs.ts';
import { testCorpus, verdictsInDownload } from './test-corpus.ts';
import { exploring, finishedTests, runTests } from './tests-tab.ts';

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

test('the corpus gets the verdicts that it gets in a download', async ({ page }, info) => {
  const expected = verdictsInDownload(info.outputPath('download'));
  expect(Object.keys(expected).sort()).toEqual(Object.keys(testCorpus));
  const { playground, file, row, named } = await runTests(page, testCorpus);
  for (const [name, verdicts] of Object.entries(expected)) {
    expect.soft(await file(name).locator('.pg-test').count(), name).toBe(verdicts.length);
    for (const verdict of verdicts)
      expect.soft(await file(name).locator(named(verdict)).count(), verdict).toBe(1);
  }
  await expect(row('failed diff')).toContainText(/- {3}"f": 210.*\+ {3}"f": 212/s);
  expect(await row('failed diff').textContent()).not.toContain('\u001b');
  await expect(row('failed counted')).toContainText('a.spec.ts:6');
  await expect(row('failed document')).toContainText('// @vitest-environment jsdom');
  await expect(file('c.test.tsx')).toContainText('a log');
  await expect(file('e.test.ts')).toContainText('e.test.ts:2');
  await expect(playground.button('Tests')).toBeFocused();
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('left');
});

test('a test that hung in act passes once it is mended', async ({ page }) => {
  const { playground, row } = await runTests(page, {
    'a.test.tsx': `// @vitest-environment jsdom
      import { act, render } from '@testing-library/react';
      test('waits', async () => { await act(() => new Promise(() => {})); }, 50);
      test('renders', () => expect(render(<p>tea</p>).container.textContent).toBe('tea'));`,
  });
  await expect(row('failed waits')).toHaveCount(1);

  await playground.openFile('a.test.tsx');
  await playground.replace('new Promise(() => {})); }, 50', 'Promise.resolve()); }');
  await expect(row('passed waits')).toHaveCount(1);
  await expect(row('passed renders')).toHaveCount(1);
});

test('exploreView runs with user-event, transitions and a portal, and logs nothing', async ({
  page,
}) => {
  const { row, file } = await runTests(page, {
    'screen.test.tsx': `// @vitest-environment jsdom
      import { exploreView } from '@de-comp/runtime/testing/react';
      import { getByText } from '@testing-library/react';
      import { userEvent } from '@testing-library/user-event';
      import { startTransition, useState } from 'react';
      import { createPortal } from 'react-dom';
      import { expect, test } from 'vitest';
      function Echo({ echo }) {
        const [heard, setHeard] = useState('');
        const say = (text) => echo(text).then((reply) => startTransition(() => setHeard(reply)));
        return <>
          {['a', 'b'].map((text) => <button key={text} onClick={() => say(text)}>{text}</button>)}
          <button onClick={() => { throw new Error('listed'); }}>c</button>
          {createPortal(<p>heard {heard}</p>, document.body)}
        </>;
      }
      const options = {
        render: (control) => <Echo echo={control(async (text) => text)} />,
        steps: ['c', 'a', 'b'].map((text) => (body) => userEvent.click(getByText(body, text))),
        errors: [new Error('listed')],
      };
      test('screens', async () => {
        const { orders, isExhaustive, screens } = await exploreView(options);
        expect([orders, isExhaustive, screens.length]).toEqual([3, true, 3]);
      });
      test('race', () => exploreView({ ...options, verify: (body) => getByText(body, 'heard b') }));`,
  });
  await expect(row('passed screens')).toHaveCount(1);
  await expect(row('failed race')).toContainText(/Step 3 clicks "b".*step 3, reply 2, reply 1/s);
  await expect(file('screen.test.tsx').locator('.pg-test')).toHaveCount(2);
  await expect(file('screen.test.tsx')).not.toContainText(/act\(|listed/);
});

test('a race, a module mock and a stray error each fail, and say where', async ({ page }) => {
  const { file, row } = await runTests(page, {
    'c.test.ts': exploring('this.emit(await this.echo(text));'),
    'd.test.ts': `test('mocks', () => void vi.doMock('./app'));
      test('stray', () => queueMicrotask(() => { throw new Error('Stray'); }));`,
  });
  await expect(file('c.test.ts')).toContainText(/RaceError.*only.*c\.test\.ts:\d+/s);
  await expect(row('failed mocks')).toContainText(/no module mocks.*d\.test\.ts:1/s);
  await expect(row('failed An error that no test caught')).toContainText(/Stray.*d\.test\.ts:2/s);
});

// `slow-machine.sweep.spec.ts` runs the tests of every example.
test('every test of weather passes in the playground', async ({ page }) => {
  test.slow();
  const playground = await openPlayground(page, 'playground/?example=weather');
  await playground.button('Tests').click();
  const panel = await finishedTests(playground);
  expect(await panel.locator('.pg-test-failure').allTextContents()).toEqual([]);
  const files = Object.keys(withTests(readExample('weather')).files).filter(isTestFile);
  expect(files.length).toBeGreaterThan(5);
  await expect(panel.locator('summary [data-test-status=passed]')).toHaveCount(files.length);
});
