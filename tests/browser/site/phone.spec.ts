import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';

test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

test('the code that Getting started names is within the screen', async ({ page }) => {
  const { editor } = await openPlayground(page, 'getting-started/');
  const one = editor.locator('.cm-line', { hasText: '+ 1' }).getByText('1', { exact: true });
  const box = (await one.boundingBox())!;
  expect(box.x + box.width).toBeLessThan(360);
});

test('the Component guide’s preview shows its whole app', async ({ page }) => {
  const { preview } = await openPlayground(page, 'guides/component/');
  const overflow = () =>
    preview.locator('html').evaluate((html) => ({
      down: html.scrollHeight - html.clientHeight,
      across: html.scrollWidth - html.clientWidth,
    }));
  await expect.poll(overflow).toEqual({ down: 0, across: 0 });
});
