import { chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tests/support/chromium.ts';
import { bundle } from '../bundle.ts';
import { interleavedMedians, mediansOfLaunches } from '../statistics.ts';

const files = {
  'DeComp, by instance': 'de-comp',
  zustand: 'zustand',
  'DeComp, by provider': 'de-comp-provided',
  'react-redux': 'react-redux',
};

async function measureInOneBrowser(scripts: [string, string][]): Promise<Record<string, number>> {
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const contenders: Record<string, () => Promise<number>> = {};
    for (const [name, content] of scripts) {
      // A page of its own context has a process of its own.
      const page = await browser.newPage();
      await page.addScriptTag({ content });
      contenders[name] = () => page.evaluate(() => measureRows(50));
    }
    return await interleavedMedians(contenders, 21);
  } finally {
    await browser.close();
  }
}

/** Milliseconds from changing one row among 10,000 to its text in the DOM, in Chromium. */
export async function benchRows(): Promise<Record<string, number>> {
  const scripts: [string, string][] = [];
  for (const [name, file] of Object.entries(files)) {
    const entryPoints = [`${import.meta.dirname}/libraries/${file}.tsx`];
    scripts.push([name, await bundle({ entryPoints, format: 'iife' })]);
  }
  return mediansOfLaunches(() => measureInOneBrowser(scripts));
}
