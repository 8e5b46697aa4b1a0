import type { Frame, Page } from '@playwright/test';
import { sumHeaps, type Heap, type HeapSnapshot } from '../heap.ts';

async function takeSnapshot(page: Page, target: Page | Frame): Promise<HeapSnapshot> {
  const session = await page.context().newCDPSession(target);
  const chunks: string[] = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  // It collects garbage first.
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();
  return JSON.parse(chunks.join(''));
}

/** The page and its preview together. Each has a process, and so a heap, of its own. */
export async function measureHeap(page: Page): Promise<Heap> {
  const [frame] = page.mainFrame().childFrames();
  if (!frame) throw new Error('The page has no preview frame.');
  return sumHeaps([await takeSnapshot(page, page), await takeSnapshot(page, frame)]);
}
