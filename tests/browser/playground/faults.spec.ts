import { Playground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { minimal, openMinimal, showing } from './programs.ts';

test('an endless loop is stopped and not run again on reload; a long one runs', async ({
  page,
}) => {
  const playground = await openMinimal(page);
  await playground.setCode(showing('Never', 'while (true) {}'));
  await expect(playground.problem).toContainText('without a pause');
  await expect(playground.problem).toContainText('main.tsx:2');
  await expect(playground.preview.getByRole('heading', { name: 'My app' })).toBeVisible();

  await page.reload();
  await expect(playground.problem).toContainText('did not finish last time');
  await expect(playground.root.locator('iframe')).toHaveCount(0);

  await playground.openFile('src/main.tsx');
  await playground.replace(
    'while (true)',
    'const end = Date.now() + 400; while (Date.now() < end)',
  );
  await playground.expectStatus('ready');
  await page.reload();
  await playground.expectStatus('ready');

  await playground.openFile('src/main.tsx');
  await playground.replace('+ 400', '+ 1500');
  await playground.button('Allow more time').click();
  await playground.expectStatus('ready');
});

test('a hang that no guard sees closes the preview, and an edit brings it back', async ({
  page,
}) => {
  const playground = await openMinimal(page);
  await playground.setCode(showing('Before'));
  await playground.expectStatus('ready');
  await playground.setCode(showing('Hung', "/(a+)+b/.test('a'.repeat(64));"));
  await expect(playground.problem).toContainText('stopped answering', { timeout: 60_000 });
  await playground.setCode(showing('After'));
  await expect(playground.preview.locator('#root')).toHaveText('After');
});

test('floods leave the page usable', async ({ page }) => {
  const playground = await openMinimal(page);
  await playground.setCode(showing('Loud', 'for (let i = 0; i < 1e6; i++) console.log(i);'));
  await expect(playground.notices).toContainText('some lines are left out');
  await playground.button('Console').click();
  await expect(playground.root.locator('.pg-line')).toHaveCount(200);
  await expect(playground.root.getByText('999,800 lines left out')).toBeVisible();

  await playground.setCode(
    "setInterval(() => { for (let i = 0; i < 3000; i++) parent.postMessage(i, '*'); }, 500);",
  );
  await expect(playground.problem).toContainText('too many messages');
  await playground.setCode(showing('Quiet'));
  await expect(playground.preview.locator('#root')).toHaveText('Quiet');
  await expect(playground.notices).toBeEmpty();
});

test('a failed download leaves readable code and a retry', async ({ page }) => {
  const playground = new Playground(page.locator('[data-playground]').first());
  await page.route('**/mount.*.js', (route) => route.abort());
  await page.route('**/runner-*.js', (route) => route.abort());
  await page.goto('examples/minimal/');
  await playground.root.scrollIntoViewIfNeeded();
  await playground.expectStatus('error');
  await expect(playground.root.locator('pre').first()).toContainText('class CounterBloc');

  await page.unroute('**/mount.*.js');
  await playground.button('Retry').click();
  await expect(playground.problem).toContainText('could not be downloaded');
  await page.unroute('**/runner-*.js');
  await playground.button('Run again').click();
  await playground.expectStatus('ready');
});

test('a fault in the editor itself leaves a way back to the edits', async ({ page }) => {
  const playground = await openMinimal(page);
  await playground.setCode(showing('Kept'));
  await playground.button(/^Files/).click();
  // The file tree measures itself when it is shown.
  await page.evaluate(() => {
    const { getBoundingClientRect } = Element.prototype;
    Element.prototype.getBoundingClientRect = function () {
      if (!this.matches('.pg-explorer')) return getBoundingClientRect.call(this);
      Element.prototype.getBoundingClientRect = getBoundingClientRect;
      throw new Error('A fault');
    };
  });
  await playground.button(/^Files/).click();
  await playground.expectStatus('error');
  await playground.button('Open it again').click();
  await expect(playground.preview.locator('#root')).toHaveText('Kept');
});

test('blocked storage does not stop editing', async ({ page }) => {
  await page.addInitScript(() => {
    if (window !== top) return;
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
  });
  const playground = await openMinimal(page);
  await playground.setCode(showing('Unsaved', "localStorage.setItem('a', 'b');"));
  await expect(playground.preview.locator('#root')).toHaveText('Unsaved');
  await expect(playground.notices).toContainText('Your edits cannot be saved');
  await expect(playground.notices).toContainText('will not survive a reload');
});

test('a damaged link or an unknown example is refused, and the example still runs', async ({
  page,
}) => {
  const playground = new Playground(page.locator('[data-playground]'));
  await page.goto(`${minimal}#code=1.eJyrVkqtSMwtyElVsl`);
  await expect(playground.notices).toContainText('incomplete or damaged');
  await playground.expectStatus('ready');
  await page.goto('playground/?example=<i>nothing</i>');
  await expect(playground.notices).toContainText('There is no example “<i>nothing</i>”');
});
