import type { Page } from '@playwright/test';
import { openPlayground } from '../../support/playground.ts';

export const minimal = 'playground/?example=minimal';

/** A whole entry file that shows `text`. The lines of `more` start at line 2. */
export function showing(text: string, ...more: string[]): string {
  return [`document.getElementById('root')!.append('${text}');`, ...more].join('\n');
}

/** The smallest app, full-window, with its entry in the editor. */
export async function openMinimal(page: Page) {
  await withoutTypeScript(page);
  const playground = await openPlayground(page, minimal);
  await playground.openFile('src/main.tsx');
  return playground;
}

/** The type checker has tests of its own, and is slow to start. */
export async function withoutTypeScript(page: Page) {
  await page.addInitScript(() => {
    if (window === top) Reflect.deleteProperty(window, 'Worker');
  });
}
