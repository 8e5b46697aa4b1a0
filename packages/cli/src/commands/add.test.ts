import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTree, useBuiltCommand, writeTree, type Tree } from '../test-support/sandbox.ts';

const command = useBuiltCommand();
const json = (fields: object) => `${JSON.stringify(fields, null, 2)}\n`;
const read = (folder: string, path: string) => fs.readFileSync(join(folder, path), 'utf8');
const manifestOf = (folder: string, path = '.') => JSON.parse(read(folder, `${path}/package.json`));

const starter = (files: Tree = {}) =>
  command.folder({ ...command.library().starters.minimal, 'node_modules/.keep': '', ...files });

const bareApp = (files: Tree = {}) =>
  command.folder({
    'package.json': json({ dependencies: { '@de-comp/runtime': '*', react: '*', rxjs: '*' } }),
    'src/main.tsx': '',
    ...files,
  });

/** With no PATH, so a run that starts the package manager fails. */
function add(project: string, ...args: string[]) {
  const { status, stdout, stderr } = command.run(project, ['add', ...args], { PATH: '/none' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

function refusal(project: string, ...args: string[]) {
  const before = readTree(project);
  const { status, stderr } = command.run(project, ['add', ...args], { PATH: '/none' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^de-comp: /);
  expect(readTree(project)).toEqual(before);
  return stderr;
}

describe('from the site', () => {
  test('lists the components and recipes, outside a project too', () => {
    const list = add(command.folder());
    expect(list).toMatch(/Components:[^]*\n {2}weather +A weather[^]*Recipes:[^]*shopping-cart/);
    expect(list).not.toContain('@');
  });

  test('copies, links and records several, with what they contain, and installs nothing', () => {
    const project = starter();
    const output = add(join(project, 'apps/minimal'), 'Weather', 'shopping-cart');
    const components = ['city-picker', 'forecast', 'settings', 'shopping-cart', 'weather'];
    for (const folder of [
      ...components.map((name) => `components/${name}`),
      'shared/base-styles',
    ]) {
      expect(fs.realpathSync(join(project, `node_modules/@${folder}`))).toBe(join(project, folder));
      const { source, files } = JSON.parse(read(project, `.de-comp/${folder}.json`));
      expect(source.name).toContain(folder.split('/')[1]);
      expect(readTree(join(project, folder))).toMatchObject(files);
    }
    expect(read(project, 'components/shopping-cart/src/shopping-cart.test.tsx')).toContain(
      "'./test-support/shop-view'",
    );
    expect(output.match(/generate view .*/g)).toEqual([
      'generate view weather',
      'generate view shopping-cart',
    ]);
    expect(output).toContain('to update the lock file');
  });

  test("keeps what came from the same source or a starter, with the user's edits", () => {
    const project = starter();
    add(project, 'forecast');
    writeTree(project, {
      'components/forecast/src/index.ts': '// mine',
      'components/counter/src/index.ts': '// mine',
    });
    const output = add(project, 'weather', 'counter');
    for (const name of ['forecast', 'counter']) {
      expect(output).toContain(`keep   components/${name}`);
      expect(read(project, `components/${name}/src/index.ts`)).toBe('// mine');
    }
  });

  test('copies again a package that was deleted', () => {
    const project = starter();
    add(project, 'timer');
    const before = readTree(project);
    fs.rmSync(join(project, 'components/timer'), { recursive: true });
    add(project, 'timer');
    expect(readTree(project)).toEqual(before);
  });

  test('--as names the folder and the package', () => {
    const project = starter();
    add(project, 'counter', '--as', 'Score Board');
    expect(manifestOf(project, 'components/score-board').name).toBe('@components/score-board');
    expect(JSON.parse(read(project, '.de-comp/components/score-board.json')).source).toEqual({
      kind: 'library',
      name: 'counter',
      as: 'score-board',
    });
  });

  test('--dry-run lists the files and writes none', () => {
    const project = starter();
    const before = readTree(project);
    expect(add(project, 'conduit-article', '--dry-run')).toMatch(
      /create shared\/conduit\/package.json[^]*New libraries: micromark/,
    );
    expect(readTree(project)).toEqual(before);
  });

  test('runs the package manager for a missing library, unless told not to', () => {
    const npm = command.folder({ npm: '#!/bin/sh\necho "$@" > installed\n' });
    fs.chmodSync(join(npm, 'npm'), 0o755);
    const [installed, postponed] = [starter(), starter()];
    expect(command.run(installed, ['add', 'todos-overview'], { PATH: npm }).status).toBe(0);
    expect(read(installed, 'installed')).toMatch(/^install/);
    expect(manifestOf(installed).devDependencies).toHaveProperty('fast-check');
    expect(add(postponed, 'todos-overview', '--no-install')).toContain(
      'to fetch the new libraries',
    );
  });

  test('leaves out the tests and their libraries where nothing runs them, and says so', () => {
    const project = bareApp();
    expect(add(project, 'issue-tracker')).toContain('No test was written');
    expect(Object.keys(readTree(join(project, 'components'))).join()).not.toContain('test');
    expect(read(project, 'package.json')).not.toContain('react-router');
    expect(manifestOf(project).workspaces).toEqual(['components/*', 'shared/*']);
  });

  test('uses ranges that pnpm links', () => {
    const project = bareApp({ 'pnpm-lock.yaml': '' });
    add(project, 'todos-home');
    expect(
      new Set(Object.values(manifestOf(project, 'components/todos-home').dependencies)),
    ).toEqual(new Set(['workspace:*']));
  });

  test.for([
    [['wether'], 'Did you mean weather?'],
    [['cart'], 'Did you mean shopping-cart?'],
    [['timer', 'zebra'], 'called "zebra".\n'],
    [['timer', 'poll', '--as', 'x'], '--as names one component'],
    [['timer', '--as', '../x'], 'cannot be a name'],
    [['timer', '--as', 'counter'], 'components/counter already exists'],
    [['settings'], 'with --as'],
    [['weather'], 'which @components/weather needs'],
    [['poll'], 'already has a package called @components/poll'],
  ] as const)('refuses %j', ([args, message]) => {
    const project = starter({
      'components/settings/package.json': json({ name: '@components/settings' }),
      'node_modules/@components/poll/package.json': '{}',
    });
    expect(refusal(project, ...args)).toContain(message);
  });

  test('refuses a damaged record, and a project without the runtime', () => {
    const damaged = starter({ '.de-comp/components/counter.json': '{' });
    expect(refusal(damaged, 'counter')).toContain('counter.json');
    expect(refusal(bareApp({ 'package.json': '{}' }), 'timer')).toContain('de-comp init');
  });
});

describe('from a path', () => {
  const picture = new Uint8Array([137, 80, 0, 255]);
  const otherProject = (files: Tree = {}) =>
    command.folder({
      'package.json': json({
        workspaces: ['packages/*'],
        devDependencies: { 'date-fns': '^4.0.0' },
      }),
      'packages/cart/package.json': json({
        name: '@acme/cart',
        exports: './src/index.ts',
        dependencies: { '@acme/price': 'workspace:*', '@acme/kit': '^1.0.0' },
        peerDependencies: { '@de-comp/runtime': '*' },
      })
        .replace(/^/, '\uFEFF')
        .replaceAll('\n', '\r\n'),
      'packages/cart/src/index.ts': "import 'date-fns';\r\nviewContract({});\r\n",
      'packages/cart/src/cart.test.ts':
        "import '@acme/cart/x';\nimport '@acme/carts';\n'@acme/cart';",
      'packages/cart/src/build/icon.png': picture,
      'packages/cart/dist/index.js': '',
      'packages/cart/node_modules/left/index.js': '',
      'packages/cart/.env.local': '',
      'packages/price/package.json': json({ name: '@acme/price', exports: './index.ts' }),
      'packages/price/index.ts': 'viewContract({});',
      'packages/kit/package.json': json({ name: '@acme/kit', exports: './index.ts' }),
      'packages/kit/index.ts': '',
      ...files,
    });

  test('copies the package and those that it uses, without what is installed or built', () => {
    const project = starter();
    add(project, join(otherProject(), 'packages/cart'), '--as', 'basket', '--no-install');
    const basket = join(project, 'components/basket');
    expect(readTree(basket)).toEqual({
      'package.json': expect.stringMatching(/^\uFEFF{\r\n {2}"name": "@components\/basket",\r\n/),
      src: '(folder)',
      'src/index.ts': "import 'date-fns';\r\nviewContract({});\r\n",
      'src/cart.test.ts': "import '@components/basket/x';\nimport '@acme/carts';\n'@acme/cart';",
      'src/build': '(folder)',
      'src/build/icon.png': expect.anything(),
    });
    expect([...fs.readFileSync(join(basket, 'src/build/icon.png'))]).toEqual([...picture]);
    expect(JSON.parse(read(basket, 'package.json').slice(1))).toMatchObject({
      dependencies: { '@acme/price': 'file:../price', '@acme/kit': 'file:../../shared/kit' },
      peerDependenciesMeta: { '@de-comp/runtime': { optional: true } },
    });
    expect(manifestOf(project, 'shared/kit').name).toBe('@acme/kit');
    expect(manifestOf(project).dependencies['date-fns']).toBe('^4.0.0');
    expect(JSON.parse(read(project, '.de-comp/components/price.json')).source.path).toMatch(
      /^\.\.\/project-\w+\/packages\/price$/,
    );
  });

  test("shares the site's packages between both projects", () => {
    const [project, other] = [starter(), starter()];
    add(project, 'forecast');
    add(other, 'weather');
    writeTree(other, { 'shared/base-styles/src/base.css': '/* theirs */' });
    expect(add(project, join(other, 'components/weather'))).toMatch(
      /add {4}components\/weather[^]*keep {3}components\/forecast[^]*keep {3}shared\/base-styles/,
    );
  });

  test('copies a component of the same project under another name', () => {
    const project = starter();
    add(project, './components/counter', '--as', 'tally');
    expect(readTree(join(project, 'components/tally/src'))).toEqual(
      readTree(join(project, 'components/counter/src')),
    );
  });

  test.for([
    ['nowhere', {}, 'does not exist'],
    ['packages', {}, 'has no package.json'],
    ['.', {}, 'is a whole project'],
    ['packages/kit', {}, 'none of its files calls viewContract'],
    ['packages/price', { 'packages/price/package.json': '{"name":"../x"}' }, 'no valid "name"'],
    ['packages/cart', { 'packages/price/package.json': '{"name":"x"}' }, 'depends on @acme/price'],
  ] as const)('refuses %s with %j', ([path, files, message]) => {
    expect(refusal(starter(), join(otherProject(files), path))).toContain(message);
  });
});
