import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTree, useBuiltCommand, type Tree } from '../../test-support/sandbox.ts';

const { folder, run } = useBuiltCommand();

const manifest = (fields: object = {}, dependencies: object = {}) =>
  JSON.stringify({ dependencies: { react: '^19.0.0', ...dependencies }, ...fields }, null, 2);
const withDev = (devDependencies: object) => ({ 'package.json': manifest({ devDependencies }) });
const app = { 'package.json': manifest(), 'src/main.tsx': '' };
const linted = { ...app, ...withDev({ eslint: '^9' }), 'eslint.config.js': 'export default []' };

function succeed(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = run(cwd, args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

function init(files: Tree, ...args: string[]) {
  const project = folder(files);
  const output = succeed(project, 'init', '--no-install', ...args);
  const tree = readTree(project);
  return { project, output, tree, fields: JSON.parse(tree['package.json']!) };
}

test('sets up an app, and a second run changes nothing', () => {
  const tsconfig = '{\n  // Ours.\n  "include": ["./src"],\n}';
  const { project, output, tree, fields } = init({ ...linted, 'tsconfig.app.json': tsconfig });

  expect(fields.workspaces).toEqual(['components/*']);
  expect(Object.keys(fields.dependencies).sort()).toEqual(['@de-comp/runtime', 'react', 'rxjs']);
  const ranges = { ...fields.dependencies, ...fields.devDependencies };
  for (const name of ['runtime', 'cli', 'eslint-config']) {
    expect(tree).toHaveProperty([ranges[`@de-comp/${name}`].replace('file:', '')]);
  }
  expect(tree['eslint.config.js']).toContain('[...boundaries({ gradual: true })]');
  expect(tree['tsconfig.app.json']).toBe(
    tsconfig.replace(']', ', "components", "data", "shared"]'),
  );
  expect(output).toContain('edit   eslint.config.js');

  expect(succeed(project, 'init', '--no-install')).toContain('already set up');
  expect(readTree(project)).toEqual(tree);

  succeed(project, 'init', '--no-install', '--ui', '@/ui/*', '--ui', 'kit');
  expect(readTree(project)['eslint.config.js']).toContain(`gradual: true, ui: ['@/ui/*', 'kit'] }`);
});

test('a UI kit is named even if the config has its name inside other text', () => {
  const config = "import '@kit/ui/lint';\nexport default []";
  const { project } = init({ ...linted, 'eslint.config.js': config });
  succeed(project, 'init', '--no-install', '--ui', '@kit/ui');
  expect(readTree(project)['eslint.config.js']).toContain("ui: ['@kit/ui']");
});

test('a dry run lists the changes and makes none', () => {
  const project = folder(linted);
  const before = readTree(project);
  expect(succeed(project, 'init', '--dry-run')).toContain('edit   package.json');
  expect(readTree(project)).toEqual(before);
});

test.each([
  ['package-lock.json', '', 'file:components/cart', 'npx --offline de-comp'],
  ['pnpm-lock.yaml', '', 'workspace:*', 'pnpm de-comp'],
  ['yarn.lock', '# yarn lockfile v1', 'link:components/cart', 'yarn de-comp'],
  ['yarn.lock', '__metadata:', 'workspace:*', 'yarn de-comp'],
])('with %s %j, a component is linked as %s', (lock, text, range, command) => {
  const { project } = init({ ...app, [lock]: text, '.yarnrc.yml': 'nodeLinker: node-modules' });
  expect(succeed(project, 'generate', 'component', 'cart')).toContain(`${command} generate view`);
  succeed(project, 'generate', 'view', 'cart');
  expect(readTree(project)['package.json']).toContain(`"@components/cart": "${range}"`);
});

test("under Yarn 1 a tarball's name has its hash, because Yarn caches it by name", () => {
  const { fields } = init({ ...app, 'yarn.lock': '' });
  expect(fields.dependencies['@de-comp/runtime']).toMatch(/-[\da-f]{8}\.tgz$/);
});

test.each<[string, Tree]>([
  ['packages/components', { 'package.json': manifest(), 'app/page.tsx': '' }],
  ['packages/components', { ...app, 'components/ui/button.tsx': '' }],
  ['de-comp/components', { ...app, 'data/a.json': '', 'packages/shared/package.json': '{}' }],
])("components go in %s when the usual folder is the app's own", (home, files) => {
  const { project, fields } = init(files);
  expect(fields.workspaces).toEqual([`${home}/*`]);
  expect(succeed(project, 'generate', 'component', 'cart')).toContain(`${home}/cart/package.json`);
});

test("in a workspace, the root gets the app's React, for the components to share", () => {
  const { fields, tree, output } = init({
    'package.json': '{}',
    'pnpm-workspace.yaml': '# Ours.\r\npackages:\r\n  - apps/*\r\n',
    'apps/api/package.json': '{}',
    'apps/web/package.json': manifest({
      devDependencies: { '@types/react': '^19', eslint: '^10' },
    }),
    'apps/web/eslint.config.mjs': 'export default []',
  });
  expect(fields).toMatchObject({
    dependencies: { react: '^19.0.0' },
    devDependencies: { '@types/react': '^19' },
  });
  expect(tree['pnpm-workspace.yaml']).toBe(
    '# Ours.\r\npackages:\r\n  - apps/*\r\n  - components/*\r\n',
  );
  expect(output).toContain('covers only that app');
});

test.each<[string, Tree]>([
  ['the project has no ESLint', app],
  ['the project has ESLint ^8.57.0', { ...linted, ...withDev({ eslint: '^8.57.0' }) }],
  ['the project has no such file', { ...withDev({ eslint: '^9' }), '.eslintrc.json': '{}' }],
])('leaves out the lint rules when %s', (reason, files) => {
  const { output, tree } = init(files);
  expect(output).toContain(reason);
  expect(JSON.stringify([Object.keys(tree), tree['package.json']])).not.toContain('eslint-config');
});

test.each<[string, Tree]>([
  ['...boundaries({ gradual: true }),', { ...linted, 'eslint.config.js': 'export default f()' }],
  ['Set it to "bundler"', { 'tsconfig.json': '{"compilerOptions":{"moduleResolution":"Node"}}' }],
  ['has the alias', { 'tsconfig.json': '{"compilerOptions":{"paths":{"@components/*":[]}}}' }],
])('leaves a file alone, and says %j', (advice, files) => {
  const { output, tree } = init({ ...app, ...files });
  const { 'package.json': _, ...untouched } = files;
  expect(output).toContain(advice);
  expect(tree).toMatchObject(untouched);
});

test('says so if git would ignore the tarballs', () => {
  const project = folder({ ...app, '.gitignore': '*.tgz' });
  execFileSync('git', ['init', '--quiet'], { cwd: project });
  const { stdout } = run(project, ['init', '--dry-run'], { PATH: process.env.PATH });
  expect(stdout).toContain('Git ignores the tarballs');
});

test('a failed install says what to do, and the next run installs again', () => {
  const tools = folder({ npm: '#!/bin/sh\nexit 1' });
  chmodSync(join(tools, 'npm'), 0o755);
  const project = folder(app);
  for (const start of ['edit   package.json', 'already set up']) {
    const { status, stdout, stderr } = run(project, ['init'], { PATH: tools });
    expect(stdout).toContain(start);
    expect(stderr).toContain('fix that and run "npm install"');
    expect(status).toBe(1);
  }
});

test.each<[string, Tree, string[]?]>([
  ['There is no package.json', {}],
  ['does not list React', { 'package.json': '{}' }],
  ['the app has ^17.0.2', { 'package.json': manifest({}, { react: '^17.0.2' }) }],
  ['the app has 18.1.0', { ...app, 'node_modules/react/package.json': '{"version":"18.1.0"}' }],
  ['needs RxJS 7.8', { 'package.json': manifest({}, { rxjs: '^6.6.0' }) }],
  ['needs TypeScript 5', withDev({ typescript: '~4.9.5' })],
  ["Plug'n'Play", { ...app, 'yarn.lock': '__metadata:' }],
  ['only in a private project', { 'package.json': manifest({ private: false }), 'yarn.lock': '' }],
  ['not valid JSON', { 'package.json': '{,}' }],
  ['not UTF-8', { ...linted, 'eslint.config.js': Buffer.from('export default []', 'utf16le') }],
  [
    'not UTF-8',
    { ...linted, 'eslint.config.js': Buffer.from('// é\nexport default []', 'latin1') },
  ],
  ['cannot name a UI kit', linted, ['--ui', 'src/**/*']],
])('changes nothing and says %j', (reason, files, args = []) => {
  const project = folder(files);
  const before = readTree(project);
  const { status, stderr } = run(project, ['init', ...args]);
  expect(stderr).toContain(reason);
  expect(status).toBe(1);
  expect(readTree(project)).toEqual(before);
});
