import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planComponent } from '../../generator/index.ts';
import { readTemplates } from '../../read-templates.ts';
import { readTree, useBuiltCommand, writeTree, type Tree } from '../../test-support/sandbox.ts';

const { folder, main, run } = useBuiltCommand();

const workspace = {
  'package.json': '{ "workspaces": ["apps/*", "components/*"] }',
  'apps/shop/package.json': '{\n  "name": "shop"\n}\n',
};
const templates = readTemplates('templates/generator');
const generated = (name: string) =>
  Object.fromEntries(
    planComponent({ files: {}, templates }, { name }).map(({ path, content }) => [path, content]),
  );
const withCart = { ...workspace, ...generated('cart') };

function generate(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = run(cwd, ['generate', ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

function expectError(project: string, args: string[], reason: string) {
  const before = readTree(project);
  const { status, stderr } = run(project, ['generate', ...args]);
  expect(stderr).toContain(reason);
  expect(stderr).not.toContain('    at ');
  expect(status).toBe(1);
  expect(readTree(project)).toEqual(before);
}

test('three spellings of a name give the same component and view', () => {
  const [first, ...others] = ['City Picker', 'city-picker', 'CityPicker'].map((name) => {
    const project = folder(workspace);
    generate(project, 'component', name);
    generate(project, 'view', name);
    expect(readdirSync(join(project, 'components/city-picker/src'))).toEqual([
      'data',
      'domain',
      'index.ts',
      'localization',
      'ui',
    ]);
    expect(readdirSync(join(project, 'apps/shop/src/features/city-picker'))).toEqual(
      ['coordinator.tsx', 'localization.ts', 'repository.ts', 'view.tsx'].map(
        (end) => `city-picker-${end}`,
      ),
    );
    return readTree(project);
  });

  expect(others).toEqual([first, first]);
  expect(JSON.stringify(first)).not.toMatch(/placeholder/i);
});

test('a package.json keeps its byte-order mark, tabs and line ends', () => {
  const project = folder({ 'package.json': '\uFEFF{\r\n\t"name": "plain-app"\r\n}' });
  generate(project, 'component', 'cart');
  generate(project, 'view', 'cart');

  const tree = readTree(project);
  expect(tree['package.json']).toBe(
    '\uFEFF{\r\n\t"name": "plain-app",\r\n\t"workspaces": [\r\n\t\t"components/*"\r\n\t],\r\n' +
      '\t"dependencies": {\r\n\t\t"@components/cart": "file:components/cart"\r\n\t}\r\n}',
  );
  expect(tree['src/features/cart/cart-view.tsx']).toContain('CartView');
});

test("follows the project's own folders, from inside one of its apps", () => {
  const project = folder({
    'package.json': '{ "workspaces": { "packages": ["./web/apps/*", "web/components/*"] } }',
    'web/apps/admin/package.json': '{}',
    'web/apps/shop/package.json': '{}',
  });
  mkdirSync(join(project, 'node_modules'));
  generate(join(project, 'web/apps/shop'), 'component', 'cart');
  generate(join(project, 'web/apps/shop'), 'view', 'cart');
  generate(project, 'view', 'cart', '--app', 'admin');

  for (const app of ['admin', 'shop']) {
    expect(readTree(project)[`web/apps/${app}/package.json`]).toContain(
      'file:../../components/cart',
    );
  }
  expect(realpathSync(join(project, 'node_modules/@components/cart'))).toBe(
    join(project, 'web/components/cart'),
  );
});

test('a compact component gets a View in one file, and a second under its own name', () => {
  const project = folder(workspace);
  generate(project, 'component', 'cart', '--kind', 'form', '--compact');
  generate(project, 'view', 'cart');
  expect(generate(project, 'view', 'cart', '--name', 'MiniCartView')).toContain('<MiniCartView />');

  expect(readdirSync(join(project, 'apps/shop/src/features'), { recursive: true }).sort()).toEqual([
    'cart',
    join('cart', 'cart-view.tsx'),
    'mini-cart',
    join('mini-cart', 'mini-cart-view.tsx'),
  ]);
  expect(readTree(project)['apps/shop/package.json']?.match(/@components/g)).toHaveLength(1);
});

test('a lone bloc or cubit goes into the app, or beside the bloc of a component', () => {
  const project = folder({
    ...workspace,
    'components/cart/package.json': '{}',
    'components/list/package.json': '{}',
    'components/list/src/domain/list-bloc.ts': '',
  });

  expect(generate(project, 'bloc', 'SessionBloc')).toContain(
    'apps/shop/src/session/session-bloc.ts',
  );
  expect(generate(project, 'cubit', 'tab', '--component', 'List')).toContain(
    'components/list/src/domain/tab-cubit.ts',
  );
  expect(generate(join(project, 'components/cart'), 'cubit', 'tab')).toContain(
    'create src/tab-cubit.ts',
  );
});

test('options that npm took for itself still count, or are asked for again', () => {
  const project = folder(workspace);
  const throughNpm = (env: object) =>
    run(project, ['generate', 'component', 'cart'], { npm_lifecycle_event: 'generate', ...env });

  expect(throughNpm({ npm_config_kind: 'true' }).stderr).toContain('Put -- before the options');
  throughNpm({ npm_config_kind: 'form', npm_config_compact: 'true' });
  expect(readTree(project)['components/cart/src/cart-bloc.ts']).toContain('CartValues');
});

test("a pnpm workspace is found from inside an app, and gets pnpm's kind of dependency", () => {
  const project = folder({
    'package.json': '{}',
    'pnpm-workspace.yaml': 'packages:\n  - apps/*\n',
    'apps/shop/package.json': '{}',
  });
  generate(join(project, 'apps/shop'), 'component', 'cart');
  generate(project, 'view', 'cart');

  expect(readTree(project)).toMatchObject({
    'package.json': '{}',
    'pnpm-workspace.yaml': 'packages:\n  - apps/*\n  - components/*\n',
    'apps/shop/package.json': '{"dependencies":{"@components/cart":"workspace:*"}}',
  });
});

test('pnpm-workspace.yaml says where things go, and a comment in it does not count', () => {
  const project = folder({
    'package.json': '{}',
    'pnpm-workspace.yaml':
      "\uFEFFpackages:\r\n  # - components/*\r\n  - 'web/apps/*'\r\n  - web/components/* # ours\r\n",
    'web/apps/shop/package.json': '{}',
  });
  expect(generate(project, 'component', 'cart')).not.toContain('pnpm-workspace.yaml');
  generate(project, 'view', 'cart');
  expect(readdirSync(project).sort()).toEqual(['package.json', 'pnpm-workspace.yaml', 'web']);
  expect(readTree(project)['web/apps/shop/package.json']).toContain('@components/cart');

  const commented = folder({ 'package.json': '{}', 'pnpm-workspace.yaml': '# - components/*' });
  generate(commented, 'component', 'cart');
  expect(readTree(commented)['pnpm-workspace.yaml']).toContain('packages:\n  - components/*');
});

test('an app need not be in apps/', () => {
  const project = folder({
    'package.json': '{ "workspaces": ["packages/*"] }',
    'packages/api/package.json': '{}',
    'packages/web/package.json': '{}',
  });
  const web = join(project, 'packages/web');
  generate(web, 'component', 'cart');
  generate(web, 'view', 'cart');
  generate(web, 'cubit', 'tab');
  generate(project, 'cubit', 'session', '--app', 'web');

  expect(readdirSync(join(web, 'src')).sort()).toEqual(['features', 'session', 'tab']);
  expect(readTree(web)['package.json']).toContain('file:../../components/cart');
  expect(readTree(project)['package.json']).not.toContain('dependencies');
  expectError(project, ['cubit', 'tab'], 'Choose with --app: api, web');
});

test('of six commands at once, each adds its View and its dependency, or refuses and adds neither', async () => {
  const names = ['one', 'two', 'three', 'four', 'five', 'six'];
  const project = folder(workspace);
  for (const name of names) writeTree(project, generated(name));
  const exits = await Promise.all(
    names.map((name) =>
      once(spawn(process.execPath, [main, 'generate', 'view', name], { cwd: project }), 'exit'),
    ),
  );

  const succeeded = names.filter((_, index) => exits[index]![0] === 0).sort();
  const { dependencies } = JSON.parse(readTree(project)['apps/shop/package.json']!);
  expect(Object.keys(dependencies).sort()).toEqual(succeeded.map((name) => `@components/${name}`));
  expect(readdirSync(join(project, 'apps/shop/src/features')).sort()).toEqual(succeeded);
});

test('a dry run lists the changes and makes none, also when npm took the flag', () => {
  const project = folder(withCart);
  const before = readTree(project);

  expect(generate(project, 'view', 'cart', '--dry-run')).toContain('edit   apps/shop/package.json');
  expect(
    run(project, ['generate', 'component', 'list'], { npm_config_dry_run: 'true' }).stdout,
  ).toContain('create components/list/package.json');
  expect(readTree(project)).toEqual(before);
});

test.each<[string, Tree, string[]]>([
  ['already exists', withCart, ['component', 'Cart']],
  [
    'already exist:\n  apps/shop/src/features/cart/cart-view.tsx',
    { ...withCart, 'apps/shop/src/features/cart/cart-view.tsx': 'mine' },
    ['view', 'cart'],
  ],
  ['not a directory', { ...withCart, 'apps/shop/src': 'a file' }, ['view', 'cart']],
  ['could leave the project', workspace, ['component', '../cart']],
  [
    'leaves the project',
    { 'package.json': '{ "workspaces": ["../components/*"] }' },
    ['component', 'cart'],
  ],
  ['already uses viewContract', workspace, ['component', 'view']],
  ['in quotes if it has spaces', workspace, ['component', 'City', 'Picker']],
  ['Give a name', workspace, ['component']],
  ['Choose component, view, app, bloc or cubit', workspace, ['widget', 'cart']],
  ['Choose with --kind: blank, list, form', workspace, ['component', 'cart', '--kind', 'toString']],
  ['has no --app', workspace, ['component', 'cart', '--app', 'shop']],
  ['has no --kind', withCart, ['view', 'cart', '--kind', 'form']],
  ['could leave the project', withCart, ['view', 'cart', '--name', '../mini']],
  [
    'add --name',
    { ...withCart, 'apps/shop/src/features/cart/cart-view.tsx': '' },
    ['view', 'cart'],
  ],
  ['no component at components/list', withCart, ['bloc', 'tab', '--component', 'list']],
  ['not both', withCart, ['cubit', 'tab', '--component', 'cart', '--app', 'shop']],
  [
    'index.ts is not UTF-8',
    { ...withCart, 'components/cart/src/index.ts': Buffer.from('export', 'utf16le') },
    ['view', 'cart'],
  ],
  ["Unknown option '--force'", workspace, ['component', 'cart', '--force']],
  ['Write it first', workspace, ['view', 'cart']],
  [
    "the project's TypeScript, and none is installed",
    { ...withCart, 'components/cart/src/index.ts': '' },
    ['view', 'cart'],
  ],
  [
    'Choose with --app: admin, shop',
    { ...withCart, 'apps/admin/package.json': '{}' },
    ['view', 'cart'],
  ],
  ['no app "../shop"', withCart, ['view', 'cart', '--app', '../shop']],
  ['not valid JSON at line 3', { 'package.json': '{\n  "name": "a",\n}' }, ['component', 'cart']],
  [
    'not a list of folders',
    { 'package.json': '{ "workspaces": "apps/*" }' },
    ['component', 'cart'],
  ],
  [
    'not valid YAML at line 2',
    { 'package.json': '{}', 'pnpm-workspace.yaml': 'packages:\n\t- apps/*' },
    ['component', 'cart'],
  ],
  [
    '"packages" that are not a list',
    { 'package.json': '{}', 'pnpm-workspace.yaml': 'packages: apps/*' },
    ['component', 'cart'],
  ],
  ['not UTF-8', { 'package.json': Buffer.from('{}', 'utf16le') }, ['component', 'cart']],
  ['not UTF-8', { 'package.json': Buffer.from('{"a":"é"}', 'latin1') }, ['component', 'cart']],
])('changes nothing and says %j', (reason, files, args) => {
  expectError(folder(files), args, reason);
});

test('does not follow a link out of the project', () => {
  const [project, outside] = [folder(), folder()];
  writeTree(project, workspace);
  symlinkSync(outside, join(project, 'components'), 'junction');

  expectError(project, ['component', 'cart'], 'leaves the project');
  expect(readTree(outside)).toEqual({});
});
