import { expect, test } from 'vitest';
import { readTree, useBuiltCommand, type Tree } from '../../test-support/sandbox.ts';

const { folder, library, run } = useBuiltCommand();

const starter = (name: string): Tree => library().starters[name]!;

const devDependencies = { vite: '8', '@vitejs/plugin-react': '6' };
const workspace = (fields: object = {}): Tree => ({
  'package.json': JSON.stringify({ workspaces: ['apps/*'], devDependencies, ...fields }),
  'apps/shop/package.json': '{}',
});

function generate(files: Tree, name = 'Back Office') {
  const project = folder(files);
  const { status, stdout, stderr } = run(project, ['generate', 'app', name]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { project, stdout, tree: readTree(project) };
}

test('a starter gets an app with its theme, a test and scripts', () => {
  const { project, stdout, tree } = generate(starter('minimal'));

  expect(JSON.parse(tree['package.json']!).scripts).toMatchObject({
    dev: 'vite',
    build: 'vite build apps/back-office && vite build',
    'dev:back-office': 'vite apps/back-office',
    'build:back-office': 'vite build apps/back-office',
    'preview:back-office': 'vite preview apps/back-office',
  });
  expect(JSON.parse(tree['apps/back-office/package.json']!)).toMatchObject({
    name: '@apps/back-office',
    dependencies: { '@shared/theme': 'file:../../shared/theme' },
  });
  expect(tree['apps/back-office/index.html']).toContain('<title>Back office</title>');
  expect(tree).toHaveProperty(['apps/back-office/src/app.test.tsx']);
  expect(stdout).toContain('npm run dev:back-office');
  expect(run(project, ['generate', 'cubit', 'session']).stderr).toContain(
    'Choose with --app: back-office, minimal',
  );
});

test("the Next.js starter gets Vite's React plugin, in the other starters' version", () => {
  const [line] = /"@vitejs\/plugin-react": ".+?"/.exec(
    starter('minimal')['package.json'] as string,
  )!;
  expect(generate(starter('next')).tree['package.json']).toContain(line);
});

test("an older starter's lint comes to ignore the new app's build", () => {
  const config = `globalIgnores(['dist', '.yarn'])`;
  const { tree } = generate({ ...workspace(), 'eslint.config.js': config });
  expect(tree['eslint.config.js']).toBe(`globalIgnores(['**/dist', '.yarn'])`);
});

test('a workspace with no theme, test runner or build gets what it can run', () => {
  const { stdout, tree } = generate(workspace());
  expect(tree['apps/back-office/src/main.tsx']).not.toContain('@shared');
  expect(tree).not.toHaveProperty(['apps/back-office/src/app.test.tsx']);
  expect(stdout).toContain('No test was written');
  expect(JSON.parse(tree['package.json']!).scripts.build).toBe('vite build apps/back-office');
});

test('a package.json keeps its byte order mark and its line ends', () => {
  const files = starter('minimal');
  const saved = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const { tree } = generate({ ...files, 'package.json': saved(files['package.json'] as string) });
  expect(tree['package.json']).toBe(saved(generate(files).tree['package.json']!));
});

test.each<[string, () => Tree, string]>([
  ['apps/shop already exists', workspace, 'Shop'],
  ['cannot be a name', workspace, '../admin'],
  ['already has a script "dev:admin"', () => workspace({ scripts: { 'dev:admin': '' } }), 'admin'],
  [
    '@vitejs/plugin-react. Add a version that suits vite ^5',
    () => workspace({ devDependencies: { vite: '^5' } }),
    'admin',
  ],
  [
    'keeps its apps in apps/',
    () => ({ 'package.json': JSON.stringify({ devDependencies }), 'src/main.tsx': '' }),
    'admin',
  ],
])('changes nothing and says %j', (reason, files, name) => {
  const project = folder(files());
  const before = readTree(project);
  expect(run(project, ['generate', 'app', name])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
  expect(readTree(project)).toEqual(before);
});
