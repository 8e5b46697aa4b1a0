import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { limits } from '../../src/playground/protocol/limits.ts';
import { chromiumLaunchOptions } from '../../tests/support/chromium.ts';
import { openPlayground } from '../../tests/support/playground.ts';
import { median } from '../statistics.ts';
import { measureHeap, type Heap } from './heap.ts';
import { watchScripts } from './scripts.ts';
import { startTyping, watchTitle } from './typing.ts';

const warmUpEdits = 50;
const measuredEdits = 200;

export interface PlaygroundResult {
  /** Gzipped script that the weather example's page downloads until its preview runs. */
  scriptKb: number;
  /** The pause that the playground waits for before it runs an edit. */
  debounceMs: number;
  /** The median from a key going down to the frame's next paint, with the debounce taken off. */
  keystrokeMs: number;
  edits: number;
  heapBefore: Heap;
  heapAfter: Heap;
}

/** Measures the weather example of a built site, and writes bench/results/playground.json. */
export async function benchPlayground(siteDirectory: string): Promise<PlaygroundResult> {
  const server = createServer(sirv(siteDirectory));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } });
    await watchTitle(page);
    const scriptKb = watchScripts(page);
    const playground = await openPlayground(page, 'examples/weather/');
    const scripts = await scriptKb();

    const typeOnce = await startTyping(playground);
    for (let edit = 0; edit < warmUpEdits; edit++) await typeOnce();
    const heapBefore = await measureHeap(page);
    const times: number[] = [];
    for (let edit = 0; edit < measuredEdits; edit++) times.push(await typeOnce());

    const result: PlaygroundResult = {
      scriptKb: scripts,
      debounceMs: limits.debounceMs,
      keystrokeMs: Math.round(median(times) - limits.debounceMs),
      edits: measuredEdits,
      heapBefore,
      heapAfter: await measureHeap(page),
    };
    const folder = join(import.meta.dirname, '../results');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'playground.json'), `${JSON.stringify(result, null, 2)}\n`);
    return result;
  } finally {
    await browser.close();
    server.close();
  }
}
