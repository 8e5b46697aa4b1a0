import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { siteDirectory } from '../support/site.ts';
import { useBrowser } from './support/browser.ts';
import { install, run, serve, useScratchFolder } from './support/host.ts';
import { createApp } from './support/projects.ts';

const scratch = useScratchFolder();
const visit = useBrowser();

const { exports } = JSON.parse(readFileSync('packages/runtime/package.json', 'utf8'));
const entries = Object.keys(exports).filter((entry) => entry !== './package.json');

/** A git repository of the working tree as it is now, committed or not. */
async function snapshot(name: string) {
  const repository = join(scratch, name);
  const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  const fromCheckout = { GIT_DIR: join(repository, '.git'), GIT_WORK_TREE: resolve('.') };
  await run(scratch, `git init --quiet ${name}`);
  await run('.', `git add --all && ${git} commit --quiet --no-verify -m snapshot`, fromCheckout);
  await run(repository, 'git reset --quiet --hard');
  return repository;
}

async function expectInstalls(name: string, source: string) {
  const app = createApp(join(scratch, `uses-${name}`), { '@de-comp/runtime': source, react: '*' });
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
  for (const file of ['.gitignore', 'vendor/de-comp-runtime.tgz', 'components/cart/src/index.ts']) {
    expect(existsSync(join(app, 'shop', file)), file).toBe(true);
  }

  expect(await run(app, `${command} new café --template minimal`)).toContain('npm install');
  await run(join(app, 'café'), 'npm ci --dry-run --engine-strict --offline');
  expect(readFileSync(join(app, 'café/package-lock.json'), 'utf8')).not.toContain(
    'de-comp-minimal',
  );

  const docs = await serve(app, `${command} docs --port 0`);
  expect((await fetch(`${docs}downloads/de-comp-runtime.tgz`)).status).toBe(200);
  await visit(`${docs}examples/minimal/`, async (page) => {
    await page.locator('[data-playground]').scrollIntoViewIfNeeded();
    await page.frameLocator('[title="Preview"]').getByText('Cups of tea today').waitFor();
  });
}

test('installed from a git address, it gives the command, the site and the runtime', async () => {
  await expectInstalls('git', `git+${pathToFileURL(await snapshot('origin'))}`);
});

test('installed from npm pack, it gives the same', async () => {
  // The test above installs the tool chain and builds the site. This one borrows both.
  const checkout = await snapshot('checkout');
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'), 'junction');

  await run(checkout, 'npm run prepare');
  expect(existsSync(join(checkout, 'dist')), 'only a package needs the site').toBe(false);

  await run(checkout, 'npm pack', { PREBUILT_SITE: siteDirectory });
  const tarball = readdirSync(checkout).find((file) => file.endsWith('.tgz'))!;
  await expectInstalls('tarball', `file:${join(checkout, tarball)}`);
});
