import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { openPlayground } from '../../support/playground.ts';
import { faults, scripts, styles } from '../../support/program-corpus.ts';
import { expect, test } from '../../support/test.ts';
import { minimal } from './programs.ts';

const samples = Object.entries({ ...scripts, ...styles });

/** An entry that runs a sample and shows its name and result. */
function entryFor(name: string, folder: string) {
  return `import result from '${folder}/main';
    document.getElementById('root')!.append(JSON.stringify([${JSON.stringify(name)}, await result]));`;
}

function inFolder(folder: string, files: Record<string, string>) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
  );
}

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

test('the corpus gives the same results in the playground', async ({ page }) => {
  const playground = await openPlayground(page, minimal);
  const original = await playground.files();
  const show = (name: string, files: Record<string, string>) =>
    playground.replaceFiles({
      ...original,
      ...inFolder('apps/minimal/src/sample', files),
      'apps/minimal/src/main.tsx': entryFor(name, './sample'),
    });

  for (const [name, { files, result }] of samples) {
    await show(name, files);
    await expect(playground.preview.locator('#root'), name).toHaveText(
      JSON.stringify([name, result]),
    );
  }

  await show('thrown', {
    'main.ts': 'namespace N { export const n = 1; }\n\nexport default 1;\nthrow N.n;',
  });
  await expect(playground.problem, 'a line of a file that TypeScript emits').toContainText(
    'main.ts:4',
  );
});
