import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import type { Visit } from './browser.ts';
import { install, run, serve } from './host.ts';
import { createApp } from './projects.ts';

const { exports, version } = JSON.parse(readFileSync('packages/runtime/package.json', 'utf8'));
const entries = Object.keys(exports).filter((entry) => entry !== './package.json');

/** A git repository of the working tree as it is now, committed or not. */
export async function snapshot(scratch: string) {
  const repository = join(scratch, 'repository');
  const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  const fromCheckout = { GIT_DIR: join(repository, '.git'), GIT_WORK_TREE: resolve('.') };
  await run(scratch, 'git init --quiet repository');
  await run('.', `git add --all && ${git} commit --quiet --no-verify -m snapshot`, fromCheckout);
  await run(repository, 'git reset --quiet --hard');
  return repository;
}

/** Installs the root package from `source`, and uses its entries, its command and its site. */
export async function expectInstalls(source: string, scratch: string, visit: Visit) {
  const optionalPeers = { react: '*', 'react-dom': '*', '@tanstack/query-core': '*' };
  const app = createApp(join(scratch, 'app'), { '@de-comp/runtime': source, ...optionalPeers });
  await install(app);

  const installed = readdirSync(join(app, 'node_modules'));
  expect(installed.filter((folder) => /astro|vite|esbuild|typescript|^node$/.test(folder))).toEqual(
    [],
  );
  expect(existsSync(join(app, 'node_modules/@de-comp/runtime/node_modules'))).toBe(false);

  // Node refuses an import of a name that the entry does not export.
  writeFileSync(
    join(app, 'entries.js'),
    `import { Cubit } from '@de-comp/runtime';
     import { useBloc } from '@de-comp/runtime/react';
     ${entries.map((entry) => `import '@de-comp/runtime${entry.slice(1)}';`).join('\n')}
     console.log(new Cubit(7).state, typeof useBloc);`,
  );
  expect(await run(app, 'node entries.js')).toBe('7 function\n');
  const root = join(app, 'node_modules/@de-comp/runtime');
  const rootExports = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports;
  expect(entries.filter((entry) => !existsSync(join(root, rootExports[entry].types)))).toEqual([]);

  const command = `"${join(app, 'node_modules/.bin/de-comp')}"`;
  await run(app, `${command} new shop --template minimal`);
  await run(join(app, 'shop'), `${command} generate component cart`);
  for (const file of [
    '.gitignore',
    `vendor/de-comp-runtime-${version}.tgz`,
    'components/cart/src/index.ts',
  ]) {
    expect(existsSync(join(app, 'shop', file)), file).toBe(true);
  }

  expect(await run(app, `${command} new café --template next`)).toContain('npm install');
  // A dry run checks the lock file and every package's engines. Other tests install the same files.
  await run(join(app, 'café'), 'npm ci --dry-run --engine-strict --offline');
  expect(readFileSync(join(app, 'café/package-lock.json'), 'utf8')).not.toContain('de-comp-next');

  const docs = await serve(app, `${command} docs --port 0`);
  expect((await fetch(`${docs}downloads/de-comp-runtime.tgz`)).status).toBe(200);
  await visit(`${docs}examples/minimal/`, async (page) => {
    await page.locator('[data-playground]').scrollIntoViewIfNeeded();
    await page.frameLocator('[title="Preview"]').getByText('Cups of tea today').waitFor();
  });
}
