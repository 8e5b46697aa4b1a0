import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Browser, type Page } from '@playwright/test';
import sirv from 'sirv';
import { buildDemo } from '../../src/build/integrations/demos.ts';
import { chromiumLaunchOptions } from '../../tests/support/chromium.ts';
import { interleavedMedians } from '../statistics.ts';
import { madeUpTodos, sizes, type BySize } from './todos.ts';

export interface DemoFigures {
  /** From navigation until every row is in the page and a frame is drawn. */
  loadMs: BySize;
  /** The main thread's work for one tick of the middle row: script, style, layout and paint. */
  tickMs: BySize;
  heapKb: BySize;
}

const TICKS_PER_SAMPLE = 10;

async function openDemo(browser: Browser, url: string, size: number): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(url);
  await page.evaluate((todos) => {
    for (const todo of todos) {
      localStorage.setItem(`todos:${todo.id}`, JSON.stringify({ version: 1, todo }));
    }
  }, madeUpTodos(size));
  return page;
}

async function load(page: Page, size: number): Promise<number> {
  await page.reload({ waitUntil: 'commit' });
  return page.evaluate(async (count) => {
    const frame = (): Promise<unknown> => new Promise(requestAnimationFrame);
    while (document.getElementsByClassName('overview-row').length < count) await frame();
    await frame();
    return performance.now();
  }, size);
}

async function readMetric(page: Page, name: string, work: () => Promise<unknown>): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await work();
  const { metrics } = await session.send('Performance.getMetrics');
  await session.detach();
  return metrics.find((metric) => metric.name === name)!.value;
}

/** Counts work and not elapsed time, which the wait for the next frame would level out. */
async function tick(page: Page): Promise<number> {
  await page.evaluate(async () => {
    const rows = document.querySelectorAll<HTMLElement>('.overview-row');
    const middle = rows[rows.length / 2]!;
    middle.dataset.measured = '';
    middle.scrollIntoView({ block: 'center' });
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  const seconds = await readMetric(page, 'TaskDuration', () =>
    page.evaluate(async (ticks) => {
      const row = document.querySelector<HTMLElement>('[data-measured]')!;
      for (let count = 0; count < ticks; count++) {
        const before = row.dataset.completed;
        row.querySelector('input')!.click();
        do await new Promise(requestAnimationFrame);
        while (row.dataset.completed === before);
        await new Promise(requestAnimationFrame);
      }
    }, TICKS_PER_SAMPLE),
  );
  return (seconds * 1000) / TICKS_PER_SAMPLE;
}

async function heap(page: Page): Promise<number> {
  return (await readMetric(page, 'JSHeapUsedSize', () => page.requestGC())) / 1000;
}

/** Measures the production build of the todos demo, over `localStorage`, in Chromium. */
export async function benchDemo(): Promise<DemoFigures> {
  const folder = `${import.meta.dirname}/../../.cache/bench/todos`;
  await buildDemo('todos', folder);
  const server = createServer(sirv(folder));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const pages = new Map<number, Page>();
    for (const size of sizes) pages.set(size, await openDemo(browser, url, size));
    const compare = (
      measure: (page: Page, size: number) => Promise<number>,
      rounds: number,
    ): Promise<BySize> =>
      interleavedMedians(
        Object.fromEntries([...pages].map(([size, page]) => [size, () => measure(page, size)])),
        rounds,
      );
    return {
      loadMs: await compare(load, 3),
      tickMs: await compare(tick, 9),
      heapKb: await compare(heap, 1),
    };
  } finally {
    await browser.close();
    server.close();
  }
}
