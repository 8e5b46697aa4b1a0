import { axeViolations, sidewaysScroll } from '../../support/accessibility.ts';
import { openPlayground, Playground, readyPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';
import { minimal, openMinimal, showing, withoutTypeScript } from './programs.ts';

test('the code is readable without scripts', async ({ browser, baseURL }) => {
  const context = await browser.newContext({ baseURL, javaScriptEnabled: false });
  const page = await context.newPage();
  await page.goto('examples/weather/');
  await expect(page.locator('[data-playground] pre').first()).toContainText('useActions(');
  await context.close();
});

for (const width of [375, 1100, 1500]) {
  test(`at ${width} px it loads when near, and shifts nothing`, async ({ page }) => {
    await page.setViewportSize({ width, height: 400 });
    await page.goto('guides/coordinator/');
    await page.evaluate(() => document.fonts.ready);
    const root = page.locator('[data-playground]').first();
    await expect(root).toHaveAttribute('data-status', 'idle');
    const size = () => root.evaluate((element) => [element.clientWidth, element.clientHeight]);
    const before = await size();
    await readyPlayground(root);
    expect(await size()).toEqual(before);
    expect(await sidewaysScroll(page)).toBe(0);
  });
}

test('a preview far off screen is released, and comes back with its edits', async ({ page }) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, 'examples/minimal/');
  await playground.openFile('src/main.tsx');
  await playground.setCode(showing('Still here'));
  await playground.nextFrame();
  await page.evaluate(() => {
    document.body.style.paddingBottom = '5000px';
    scrollTo(0, document.body.scrollHeight);
  });
  await playground.expectStatus('idle');
  await expect(playground.root.locator('iframe')).toHaveCount(0);
  await readyPlayground(playground.root);
  await expect(playground.preview.locator('#root')).toHaveText('Still here');
});

test('the keyboard reaches everything, and Tab is never trapped', async ({ page }) => {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, minimal);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const original = await playground.files();

  await playground.button(/^Files/).focus();
  await press('Tab', 'ArrowRight');
  expect(await playground.activePath()).toContain('counter-widget.tsx');
  // Past the two tool buttons, to the tree.
  await press('Tab', 'Tab', 'Tab', 'Home', 'ArrowDown', 'ArrowRight', 'ArrowLeft');
  await expect(page.locator(':focus')).toHaveAccessibleName('features');
  await expect(page.locator(':focus')).toHaveAttribute('aria-expanded', 'false');
  await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  expect(await playground.activePath()).toBe('apps/minimal/src/app.tsx');

  // Passing through changes nothing.
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await expect(playground.editor).toBeFocused();
  await press('Tab');
  await expect(playground.editor).not.toBeFocused();
  expect(await playground.files()).toEqual(original);

  // Once the reader works in the editor, Tab indents until Escape.
  await playground.editor.focus();
  await press('Home', 'Tab');
  expect(await playground.code()).toMatch(/^ {2}import/);
  await press('Escape', 'Tab');
  await expect(playground.editor).not.toBeFocused();

  const width = () => playground.root.locator('iframe').evaluate((frame) => frame.clientWidth);
  const before = await width();
  await playground.root.getByRole('separator').press('ArrowLeft');
  expect(await width()).toBeGreaterThan(before);
});

test('on a phone the picker, the tree and the editor take turns', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const playground = new Playground(page.locator('[data-playground]'));
  await page.goto(minimal);
  await playground.button(/Choose an example/).click();
  await page.getByRole('navigation', { name: 'Examples' }).locator('[data-choice=timer]').click();
  await expect(playground.root).toHaveAttribute('data-playground', 'timer');

  await playground.button(/^Files/).click();
  await expect(playground.editor).toBeHidden();
  await playground.button('main.tsx').click();
  await expect(playground.editor).toContainText('createRoot');
  expect(await sidewaysScroll(page)).toBe(0);
});

test('the preview’s buttons all fit, at every width of a phone', async ({ page }) => {
  const playground = await openMinimal(page);
  await playground.setCode("localStorage.setItem('a', 'b'); console.log('Counted');");
  await expect(playground.button(/stored data/)).toBeVisible();
  const strip = playground.root.locator('.pg-preview .pg-strip');
  await expect(strip.locator('.pg-count')).toHaveText('1');
  for (let width = 360; width <= 500; width += 10) {
    await page.setViewportSize({ width, height: 700 });
    const overflow = await strip.evaluate((each) => each.scrollWidth - each.clientWidth);
    expect(overflow, `at ${width} px`).toBe(0);
  }
});

test('it follows the theme, with no axe violation when everything is open', async ({ page }) => {
  const playground = await openMinimal(page);
  await playground.replace(
    'createRoot(document',
    "console.warn('Careful');\nmissing();\ncreateRoot(document",
  );
  await playground.expectStatus('error');
  for (const name of ['Console', 'Share', 'New file']) await playground.button(name).click();

  for (const theme of ['dark', 'light']) {
    await page.evaluate((value) => (document.documentElement.dataset.theme = value), theme);
    await expect(playground.preview.locator('html')).toHaveAttribute('data-theme', theme);
    expect(await axeViolations(page)).toEqual([]);
  }
});
