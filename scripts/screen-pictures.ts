// Photographs screens from the weather example's Screens panel, for the landing page.
// Usage: npm run build:test-site && npm run pictures:screens
import { spawn } from 'node:child_process';
import { chromium, expect } from '@playwright/test';
import { picturedScreens } from '../src/components/landing/pictured-screens.ts';
import { chromiumLaunchOptions } from '../tests/support/chromium.ts';
import { siteUrl } from '../tests/support/site.ts';

const server = spawn(process.execPath, ['tests/support/serve.ts']);
const browser = await chromium.launch(chromiumLaunchOptions());

try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await expect(() => page.goto(`${siteUrl}playground/?example=weather`)).toPass({
    timeout: 30_000,
  });
  await page.getByRole('button', { name: 'Screens', exact: true }).click();
  const panel = page.locator('[data-screens=done]');
  await panel.waitFor({ timeout: 120_000 });

  const documents = new Map<string, string>();
  for (const [test, section] of (await panel.getByRole('region').all()).entries()) {
    for (const button of await section.getByRole('button').all()) {
      await button.click();
      const chosen = panel.getByRole('group', { name: 'Chosen screen' });
      const html = await chosen.locator('iframe').getAttribute('srcdoc');
      documents.set(`${test} ${await chosen.locator('code').textContent()}`, html!);
      await chosen.getByRole('button', { name: 'All screens' }).click();
    }
  }

  const viewport = { width: 340, height: 440 };
  const phone = await browser.newPage({ viewport, deviceScaleFactor: 1.5 });
  for (const { name, test, order } of picturedScreens) {
    const html = documents.get(`${test} only: '${order}'`);
    if (!html) throw new Error(`Test ${test} reaches no screen by the order "${order}".`);
    for (const theme of ['light', 'dark']) {
      await phone.setContent(html.replace('data-theme="light"', `data-theme="${theme}"`));
      await phone.screenshot({ path: `src/components/landing/screens/${name}-${theme}.jpg` });
    }
  }
} finally {
  await browser.close();
  server.kill();
}
