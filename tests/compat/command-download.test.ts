import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { integrityOf } from '@de-comp/cli/library-file';
import manifest from '../../package.json' with { type: 'json' };
import { starters } from '../../src/shared/starters/catalogue.ts';
import { ourName, run, useScratchFolder } from '../install/support/host.ts';
import { installProject, unzipProject } from '../install/support/projects.ts';
import { siteDirectory } from '../support/site.ts';
import { startPinnedRegistry } from './support/pinned-registry.ts';

const scratch = useScratchFolder();

const download = (file: string) => readFileSync(join(siteDirectory, 'downloads', file));

function hashesIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path), integrityOf(readFileSync(path))]),
  );
}

function expectSameAsZip(project: string, name: string) {
  const unzipped = unzipProject(download(`${name}.zip`), join(scratch, 'zips'));
  expect(hashesIn(project)).toEqual(hashesIn(unzipped));
}

test("the download, and then a starter's own copy, write the same files as the zips", async () => {
  const site = createServer((_, response) => response.end(download('de-comp-cli.tgz')));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void site.close());
  const { port } = site.address() as AddressInfo;
  const address = `http://127.0.0.1:${port}/downloads/de-comp-cli.tgz?v=${manifest.version}`;
  const { address: npm_config_registry, asked } = await startPinnedRegistry();
  const variables = {
    npm_config_registry,
    npm_config_cache: join(scratch, 'cache'),
  };

  await run(scratch, `npx --yes "${address}" new de-comp-minimal -t minimal`, variables);
  const project = join(scratch, 'de-comp-minimal');
  expectSameAsZip(project, 'minimal');

  // Before the install, npx without --offline would ask the registry for a package of that name.
  await expect(run(project, 'npx --offline de-comp -v', variables)).rejects.toThrow('ENOTCACHED');
  expect(asked).toContain('fflate');
  expect([...asked].filter((name) => ourName.test(`/${name}`))).toEqual([]);

  await installProject(project);
  for (const { name } of starters) {
    await run(project, `npx --offline de-comp new ../copies/de-comp-${name} -t ${name}`);
    expectSameAsZip(join(scratch, `copies/de-comp-${name}`), name);
  }
});

test('a dry run of the release lists three public packages, and sends none', async () => {
  const methods = new Set<string | undefined>();
  const registry = createServer((request, response) => {
    methods.add(request.method);
    response.writeHead(404).end('{}');
  });
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void registry.close());
  const address = `http://127.0.0.1:${(registry.address() as AddressInfo).port}`;

  const output = await run('.', `npm run release -- --dry-run --registry ${address}`);
  expect(output.match(/^\+ .*/gm)).toEqual(
    ['runtime', 'cli', 'eslint-config'].map((name) => `+ @de-comp/${name}@${manifest.version}`),
  );
  for (const text of ['public access', 'README.md', 'LICENSE']) {
    expect(output.split(text), text).toHaveLength(4);
  }
  expect(methods).not.toContain('PUT');
});
