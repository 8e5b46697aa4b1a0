// Saves a screenshot of card.html as the image that link previews show.
import { chromium } from '@playwright/test';
import { socialImage } from '../../src/build/integrations/social-card.ts';
import { chromiumLaunchOptions } from '../../tests/support/chromium.ts';

const { file, ...viewport } = socialImage;
const browser = await chromium.launch(chromiumLaunchOptions());
const page = await browser.newPage({ viewport });
await page.goto(new URL('card.html', import.meta.url).href);
await page.evaluate(() => document.fonts.ready);
await page.screenshot({ path: `public/${file}` });
await browser.close();
