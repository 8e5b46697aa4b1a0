import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

/** Returns a function that gives the gzipped size, in kB, of the scripts downloaded so far. */
export function watchScripts(page: Page): () => Promise<number> {
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js')) bodies.push(response.body());
  });
  return async () => {
    page.removeAllListeners('response');
    const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
    return Math.round(sizes.reduce((sum, size) => sum + size, 0) / 1000);
  };
}
