import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { run } from '../install/support/host.ts';
import { useFixture } from './support/fixture.ts';

const project = useFixture('jest');

test.each([
  ['babel-jest, with no config', ''],
  ['ts-jest, with its preset', '--preset ts-jest'],
])('Jest runs tests under %s', async (_, flags) => {
  const output = await run(project, `npx jest --runInBand --no-cache src ${flags}`);
  expect(output).toMatch(/Test Suites: 4 passed, 4 total/);
});

test('Jest runs exploreView under React 18', async () => {
  const command = 'npx jest --runInBand --verbose --config react-18.config.json explore-view';
  expect(await run(project, command)).toMatch(/under React 18[^]*Tests: +4 passed, 4 total/);
});

test('node:test runs blocTest and both explorers', async () => {
  const output = await run(
    project,
    'node --test --test-reporter=tap node-runner.mjs node-runner-view.mjs',
  );
  expect(output).toMatch(/^# pass 4\n# fail 0$/m);
});

test('Node loads one copy for import and require', async () => {
  expect(await run(project, 'node one-copy.mjs')).toMatch(/^one copy$/m);
});

test.each(['browser', 'node'] as const)('esbuild bundles one copy for %s', async (platform) => {
  const outfile = join(project, `bundles/${platform}.cjs`);
  await build({ entryPoints: [join(project, 'one-copy.mjs')], bundle: true, platform, outfile });
  expect(await run(project, `node "${outfile}"`)).toBe('one copy\n');
});

test('Vite bundles one copy', async () => {
  const vite = await import('vite');
  await vite.build({
    root: project,
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: 'bundles/vite',
      lib: { entry: 'one-copy.mjs', formats: ['es'], fileName: () => 'bundle.mjs' },
    },
  });
  expect(await run(project, 'node bundles/vite/bundle.mjs')).toBe('one copy\n');
});
