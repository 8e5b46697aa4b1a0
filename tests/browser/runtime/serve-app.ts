import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { build } from 'esbuild';

const html =
  '<!doctype html><html lang="en"><title>App</title><div id="root"></div><script type="module" src="app.js"></script>';

/** Bundles an app from `apps/` against the runtime's source, and returns the address that serves it. */
export async function serveApp(
  page: Page,
  entry: string,
  headers: Record<string, string> = {},
): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`apps/${entry}`, import.meta.url))],
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  await page.route('**/test-app/', (route) =>
    route.fulfill({ contentType: 'text/html', headers, body: html }),
  );
  await page.route('**/test-app/app.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: outputFiles[0]!.text }),
  );
  return 'test-app/';
}
