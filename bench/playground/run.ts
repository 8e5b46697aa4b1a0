import { chromium, type Browser, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tests/support/chromium.ts';
import { openPlayground } from '../../tests/support/playground.ts';
import type { Heap } from '../heap.ts';
import { median } from '../statistics.ts';
import { editInPlayground, editUnderVite, installProbe, type EditOnce } from './edits.ts';
import { timeFirstLoad } from './first-load.ts';
import { serveGzipped } from './gzip-server.ts';
import { measureHeap } from './heap.ts';
import { measureScaling, type Scaling } from './scaling.ts';
import { watchScripts } from './scripts.ts';

const warmUpEdits = 50;
const measuredEdits = 200;
const loads = 5;

export interface PlaygroundResult {
  /** The median time until the weather app shows on its example's page, on a slow network. */
  firstPreviewMs: number;
  /** The same for the app alone, at /demos/weather/. */
  demoLoadMs: number;
  /** Gzipped script that the example's page downloads until both preview and editor are there. */
  scriptKb: number;
  /** The median from a key going down to the edited widget's render, any debounce included. */
  keystrokeMs: number;
  /** The median from saving the same edit under Vite's dev server to that render. */
  viteSaveMs: number;
  edits: number;
  heapBefore: Heap;
  heapAfter: Heap;
  scaling?: Scaling;
}

async function medianOf(count: number, editOnce: EditOnce): Promise<number> {
  const times: number[] = [];
  for (let edit = 0; edit < count; edit++) times.push(await editOnce());
  return Math.round(median(times));
}

async function openProbedPage(browser: Browser, baseURL?: string): Promise<Page> {
  const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } });
  await installProbe(page);
  return page;
}

async function benchLoads(
  browser: Browser,
  url: string,
): Promise<Pick<PlaygroundResult, 'firstPreviewMs' | 'demoLoadMs'>> {
  const [preview, demo]: [number[], number[]] = [[], []];
  for (let load = 0; load < loads; load++) {
    preview.push(await timeFirstLoad(browser, `${url}examples/weather/`));
    demo.push(await timeFirstLoad(browser, `${url}demos/weather/`));
  }
  return { firstPreviewMs: median(preview), demoLoadMs: median(demo) };
}

async function benchTyping(
  browser: Browser,
  url: string,
): Promise<Omit<PlaygroundResult, 'firstPreviewMs' | 'demoLoadMs' | 'viteSaveMs'>> {
  const page = await openProbedPage(browser, url);
  const countScripts = watchScripts(page);
  const playground = await openPlayground(page, 'examples/weather/');
  const scriptKb = await countScripts();
  const editOnce = await editInPlayground(playground);
  await medianOf(warmUpEdits, editOnce);
  const heapBefore = await measureHeap(page);
  const keystrokeMs = await medianOf(measuredEdits, editOnce);
  const heapAfter = await measureHeap(page);
  await page.close();
  return { scriptKb, keystrokeMs, edits: measuredEdits, heapBefore, heapAfter };
}

async function benchVite(browser: Browser): Promise<number> {
  const [editOnce, stop] = await editUnderVite(await openProbedPage(browser));
  try {
    await medianOf(warmUpEdits, editOnce);
    return await medianOf(measuredEdits, editOnce);
  } finally {
    await stop();
  }
}

/** Measures the weather example of a built site. */
export async function benchPlayground(siteDirectory: string): Promise<PlaygroundResult> {
  const { server, url } = await serveGzipped(siteDirectory);
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    return {
      ...(await benchLoads(browser, url)),
      ...(await benchTyping(browser, url)),
      viteSaveMs: await benchVite(browser),
      scaling: await measureScaling(browser, url),
    };
  } finally {
    await browser.close();
    server.close();
  }
}
