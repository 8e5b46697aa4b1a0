import { cpSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { install, run, serve, useScratchFolder } from './support/host.ts';
import { createApp } from './support/projects.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

// The site makes this file with `npm pack`.
const tarball = join(siteDirectory, 'downloads/de-comp-runtime.tgz');

test('the tarball is small, and holds only the built runtime', async () => {
  const files = (await run(scratch, `tar -tzf "${tarball}"`)).trim().split('\n');
  const expected =
    /^package\/(package\.json|README\.md|LICENSE|dist\/cjs\/package\.json|dist\/(?!.*test-support)[\w/-]+\.(js|d\.ts))$/;

  expect(files).toContain('package/dist/index.js');
  expect(files.filter((file) => !expected.test(file))).toEqual([]);
  // It holds the code twice, as ES modules and as CommonJS. bench/size limits what an app ships.
  expect(statSync(tarball).size).toBeLessThan(250_000);
});

test('publint and Are the Types Wrong find nothing', async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  expect(messages).toEqual([]);

  const attw = resolve('node_modules/@arethetypeswrong/cli/dist/index.js');
  expect(
    await run(scratch, `"${process.execPath}" "${attw}" "${tarball}" --no-definitely-typed`),
  ).toContain('@de-comp/runtime/react');
});

// React 19 is among the pins. React 18 is not, so it is listed with all that it depends on.
const reactPackages: Record<string, Record<string, string>> = {
  '18.3': {
    react: '18.3.1',
    'react-dom': '18.3.1',
    scheduler: '0.23.2',
    'loose-envify': '1.4.0',
    'js-tokens': '4.0.0',
  },
  '19': { react: '19', 'react-dom': '19' },
};

test.each(['18.3', '19'])(
  'under React %s, it renders on a server, hydrates and runs',
  async (react) => {
    const app = createApp(join(scratch, `react-${react}`), {
      '@de-comp/runtime': 'file:de-comp-runtime.tgz',
      rxjs: '*',
      ...reactPackages[react],
    });
    cpSync(tarball, join(app, 'de-comp-runtime.tgz'));
    cpSync('tests/install/hydrated-app', app, { recursive: true });
    await install(app);

    const common = {
      absWorkingDir: app,
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      outdir: '.',
    } as const;
    await build({ ...common, entryPoints: ['client.tsx'] });
    await build({ ...common, entryPoints: ['server.tsx'], platform: 'node', packages: 'external' });
    const address = await serve(app, 'node server.js');

    // Each request has blocs of its own.
    expect(await (await fetch(`${address}?start=40`)).text()).toContain('<output>40</output>');
    expect(await (await fetch(`${address}?start=1`)).text()).toContain('<output>1</output>');

    // React's development build reports a mismatch, which fails the visit.
    await visit(`${address}?start=2`, async (page) => {
      await page.getByText(`Hydrated by React ${react}`).waitFor();
      expect(await page.getByRole('status').evaluate((output) => 'isFromServer' in output)).toBe(
        true,
      );

      await page.getByRole('button', { name: 'Add' }).click();
      await page.getByRole('status').getByText('3').waitFor();
      await page.getByRole('button', { name: 'Deutsch' }).click();
      await page.getByRole('button', { name: 'Hinzufügen' }).click();
      await page.getByRole('status').getByText('4').waitFor();

      await page.getByRole('button', { name: 'Remove' }).click();
      await page.getByText('closed').waitFor();
      expect(await page.getByRole('listitem').allTextContents()).toEqual([
        'started',
        'reached 3',
        'reached 4',
        'closed',
      ]);
    });
  },
);
