import type { Frame, Page } from '@playwright/test';

/** JavaScript heap in use after collection, in kB. */
export interface Heap {
  pageKb: number;
  frameKb: number;
}

async function heapOf(page: Page, target: Page | Frame): Promise<number> {
  const session = await page.context().newCDPSession(target);
  // More than once, because what one collection frees can be all that held something else.
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return Math.round(usedSize / 1000);
}

/** The preview has a process, and so a heap, of its own. */
export async function measureHeap(page: Page): Promise<Heap> {
  const [frame] = page.mainFrame().childFrames();
  if (!frame) throw new Error('The page has no preview frame.');
  return { pageKb: await heapOf(page, page), frameKb: await heapOf(page, frame) };
}
