import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { faults } from '../../support/program-corpus.ts';
import { expect, test } from '../../support/test.ts';
import { entryFor, inFolder, samples } from './corpus-files.ts';

test('the corpus gives its results under Vite, which refuses the faults', async ({ page }) => {
  mkdirSync('.cache', { recursive: true });
  const root = realpathSync(mkdtempSync('.cache/corpus-'));
  const programs = [...samples, ...Object.entries(faults)];
  const compilerOptions = { target: 'ES2022', jsx: 'react-jsx', verbatimModuleSyntax: true };
  const files = Object.assign(
    { 'tsconfig.json': JSON.stringify({ compilerOptions }) },
    ...programs.map(([name, sample], index) => ({
      ...inFolder(`${index}`, sample.files),
      [`${index}.ts`]: entryFor(name, `./${index}`),
      [`${index}.html`]: `<div id="root"></div><script type="module">
        import('./${index}.ts').catch(() => document.getElementById('root').append('refused'));</script>`,
    })),
  );
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const server = await createServer({
    root,
    configFile: false,
    cacheDir: join(root, '.vite'),
    logLevel: 'silent',
    plugins: [react()],
    optimizeDeps: { noDiscovery: true, include: ['react', 'react-dom/server'] },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  try {
    await server.listen();
    for (const [index, [name, sample]] of programs.entries()) {
      await page.goto(`${server.resolvedUrls!.local[0]}${index}.html`);
      await expect(page.locator('#root'), name).not.toBeEmpty();
      expect
        .soft(await page.locator('#root').textContent(), name)
        .toBe('result' in sample ? JSON.stringify([name, sample.result]) : 'refused');
    }
  } finally {
    await server.close();
    rmSync(root, { recursive: true });
  }
});
