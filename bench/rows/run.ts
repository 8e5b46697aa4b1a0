import { chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tests/support/chromium.ts';
import { bundle } from '../bundle.ts';
import { interleavedMedians } from '../statistics.ts';

const files = {
  'DeComp, by instance': 'de-comp',
  zustand: 'zustand',
  'DeComp, by provider': 'de-comp-provided',
  'react-redux': 'react-redux',
};

/** Milliseconds from changing one row among 10,000 to its text in the DOM, in Chromium. */
export async function benchRows(): Promise<Record<string, number>> {
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const contenders: Record<string, () => Promise<number>> = {};
    for (const [name, file] of Object.entries(files)) {
      // A page of its own context has a process of its own.
      const page = await browser.newPage();
      const entryPoints = [`${import.meta.dirname}/libraries/${file}.tsx`];
      await page.addScriptTag({ content: await bundle({ entryPoints, format: 'iife' }) });
      contenders[name] = () => page.evaluate(() => measureRows(50));
    }
    return await interleavedMedians(contenders, 31);
  } finally {
    await browser.close();
  }
}
