// Generates Views for components of many shapes into one project, and checks it as its user would.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { boundaries } from '@de-comp/eslint-config';
import js from '@eslint/js';
import { Linter } from 'eslint';
import { format } from 'prettier';
import typescript from 'typescript-eslint';
import { beforeAll, describe, expect, test } from 'vitest';
import { readTree, useBuiltCommand, writeTree, type Tree } from '../../../test-support/sandbox.ts';
import { handWritten } from '../../../test-support/hand-written.ts';

const { folder, run } = useBuiltCommand();

const runtime = resolve('packages/runtime/src');
const libraries = ['typescript', 'react', 'react-dom', 'rxjs', 'vitest', 'jsdom', '@types/react'];

function createProject(files: Tree = {}) {
  const project = folder({
    'package.json': JSON.stringify({
      type: 'module',
      workspaces: ['apps/*', 'components/*'],
      dependencies: Object.fromEntries(
        [...libraries, '@de-comp/runtime'].map((name) => [name, '*']),
      ),
    }),
    'tsconfig.json': JSON.stringify({
      extends: resolve('tsconfig.json'),
      compilerOptions: { types: [], noUncheckedSideEffectImports: false },
      include: ['apps'],
      exclude: [],
    }),
    'apps/shop/package.json': '{ "type": "module" }',
    ...files,
  });
  for (const name of libraries) link(project, name, resolve('node_modules', name));
  return project;
}

function link(project: string, name: string, target: string) {
  const path = join(project, 'node_modules', name);
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path, 'junction');
}

function command(project: string, ...args: string[]) {
  const { status, stdout, stderr } = run(project, args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

describe('in one project', () => {
  let project: string;
  let features: Record<string, string>;
  const printed: Record<string, string> = {};

  function edit(path: string, from: string | RegExp, to: string) {
    const text = fs.readFileSync(join(project, 'components', path), 'utf8');
    expect(text.replace(from, to)).not.toBe(text);
    writeTree(project, { [`components/${path}`]: text.replace(from, to) });
  }

  beforeAll(() => {
    project = createProject(handWritten);
    command(project, 'add', 'weather', '--as', 'sky', '--no-install');
    edit(
      'forecast/src/localization/forecast-localization.ts',
      'now: string;',
      'now: string; uvIndex?: string;',
    );
    edit(
      'forecast/src/localization/forecast-localization.ts',
      'cityName(city: ForecastCity)',
      'cityName(id: number)',
    );
    edit(
      'forecast/src/data/forecast-repository.ts',
      /interface ForecastRepository \{/,
      '$& pin(id: string): Promise<void>;',
    );
    edit('sky/src/domain/weather-action.ts', /(WeatherAction =)\s*\|?/, "$1 { type: 'shared' } |");

    command(project, 'add', 'list-on-demand', '--no-install');
    edit(
      'list-on-demand/src/trails/contracts.ts',
      /interface TrailsRepository \{/,
      '$& save(id: string): void;',
    );

    command(project, 'generate', 'component', 'notes');
    edit(
      'notes/src/data/notes-repository.ts',
      /interface NotesRepository \{/,
      '$& count(): number;',
    );
    edit(
      'notes/src/domain/notes-bloc.ts',
      'repository: NotesRepository,',
      'readonly pageSize: number, $&',
    );

    for (const args of [
      'sky',
      'list-on-demand',
      'notes',
      'board',
      'board --name small --compact',
    ]) {
      printed[args] = command(project, 'generate', 'view', ...args.split(' '));
    }
    for (const name of ['board', 'badge']) {
      link(project, `@components/${name}`, join(project, 'components', name));
    }
    const tree = Object.entries(readTree(join(project, 'apps/shop/src/features')));
    features = Object.fromEntries(tree.filter(([, text]) => text !== '(folder)'));
  }, 180_000);

  function runTool(script: string, ...args: string[]) {
    const options = { cwd: project, env: { NO_COLOR: '1' }, encoding: 'utf8' } as const;
    const tool = resolve('node_modules', script);
    const { stdout, stderr } = spawnSync(process.execPath, [tool, ...args], options);
    return stdout + stderr;
  }

  test('every View type-checks', () => {
    // The edits above leave errors in the components themselves.
    const errors = runTool('typescript/bin/tsc')
      .split('\n')
      .filter((line) => /^\S/.test(line));
    expect(errors.filter((line) => !line.startsWith('components/forecast/'))).toEqual([]);
    expect(errors).not.toEqual([]);
  }, 180_000);

  test('every file passes lint, and Prettier would leave it as it is', async () => {
    const config = [js.configs.recommended, ...typescript.configs.recommended, ...boundaries()];
    for (const [name, text] of Object.entries(features)) {
      const path = join(project, 'apps/shop/src/features', name);
      expect
        .soft(new Linter({ cwd: project }).verify(text, config as Linter.Config[], path))
        .toEqual([]);
      // A sample that is an example's file has that file's narrower lines.
      if (/^(sky|list-on-demand)/.test(name)) continue;
      expect
        .soft(text)
        .toBe(await format(text, { filepath: path, singleQuote: true, printWidth: 100 }));
    }
  });

  test('a View that is all stubs renders, and its test fails on an Action that nothing handles', () => {
    const coordinator = features[join('board', 'board-coordinator.tsx')]!;
    fs.cpSync(join(project, 'apps/shop/src/features/board'), join(project, 'apps/shop/src/deaf'), {
      recursive: true,
    });
    const alias = [{ find: '@de-comp/runtime', replacement: runtime }];
    writeTree(project, {
      'apps/shop/src/deaf/board-coordinator.tsx': coordinator.replace(
        /useActions\(BoardBloc[^]*?\}\);/,
        '',
      ),
      'vitest.config.js': `export default ${JSON.stringify({ resolve: { alias }, test: { pool: 'threads', isolate: false, maxWorkers: 1 } })}`,
    });
    const output = runTool('vitest/vitest.mjs', 'run', 'board-view', 'small-view');
    fs.rmSync(join(project, 'apps/shop/src/deaf'), { recursive: true });

    expect(output).toMatch(/Tests +1 failed \| 2 passed/);
    expect(output).toMatch(/FAIL +apps.shop.src.deaf[^]*"closed" Action of BoardBloc/);
  }, 180_000);

  test('every bloc, member, Action and prop of a hand-written component is there', () => {
    const file = (name: string) => features[join('board', name)];
    expect(file('board-view.tsx')).toContain('badge: () => new BadgeCubit(badgeLocalization)');
    expect(file('board-view.tsx')).toContain("board: { id: '', mode: 'grid' }");
    expect(file('board-view.tsx')).toMatch(/TODO: pass real values.\s+board: /);
    expect(file('board-view.tsx')).toContain('CardLink={CardLink}');
    expect(file('board-localization.ts')).toContain("hint: 'Hint'");
    expect(file('board-localization.ts')).toContain(
      'moved: (title, count) => `Moved: ${title}, ${count}`',
    );
    expect(file('board-repository.ts')).toContain('// TODO: return Observable<readonly Card[]>');
    expect(file('board-repository.ts')).toContain('prefetch: (id) =>');
    expect(file('board-coordinator.tsx')?.match(/\S+(?=: \(action)/g)).toEqual(
      expect.arrayContaining(['closed', "'card-opened'", 'cardMoved', 'badgePressed']),
    );
    expect(Object.keys(features).filter((name) => name.startsWith('small'))).toHaveLength(2);
    expect(printed.board).toContain('marked TODO');
    expect(readTree(project)['apps/shop/package.json']).toContain('@components/badge');
  });

  test('a renamed component keeps its sample, with stubs for only what has changed', () => {
    const file = (name: string) => features[join('sky', name)];
    expect(file('sky-view.tsx')).toContain("name: 'Lisbon'");
    expect(file('sky-coordinator.tsx')).toMatch(
      /cityOpened: .*forecast\.add[^]*TODO.*\n +shared: /,
    );
    expect(file('forecast-localization.ts')).toContain("feelsLike: 'Feels like'");
    expect(file('forecast-localization.ts')).toMatch(/TODO.*\n +uvIndex: 'Uv index'/);
    expect(file('forecast-localization.ts')).toMatch(/TODO.*\n +cityName: \(id\) => `City name/);
    expect(file('forecast-repository.ts')).toMatch(/TODO: return Promise<void>\n +pin: /);
    expect(printed.sky).toContain('in 4 places');
  });

  test("a recipe keeps its sample's helper when the repository has a new member", () => {
    const file = (name: string) => features[join('list-on-demand', name)];
    expect(file('sample-trails.ts')).toContain('Larch Ridge');
    expect(file('trails-repository.ts')).toMatch(
      /guide\.trails\(signal\),\s+\/\/ TODO.*\n +save: /,
    );
  });

  test("a generated component that was edited keeps its kind's data and text", () => {
    expect(features[join('notes', 'notes-repository.ts')]).toMatch(
      /'First item'[^]*count: \(\) =>/,
    );
    expect(features[join('notes', 'notes-view.tsx')]).toContain(
      'new NotesBloc(0, notesRepository,',
    );
  });
});

test('under React 18.2, a View gets no test, and the command says why', () => {
  const project = createProject({
    'apps/shop/node_modules/react/package.json': '{ "version": "18.2.0" }',
  });
  command(project, 'generate', 'component', 'cart', '--compact');

  expect(command(project, 'generate', 'view', 'cart')).toContain('exploreView needs React 18.3');
  expect(fs.readdirSync(join(project, 'apps/shop/src/features/cart'))).toEqual(['cart-view.tsx']);
});

const index = 'components/board/src/index.ts';

test.each<[string, Tree]>([
  ['exports no View contract, such as boardContract', { [index]: 'export const board = 1;' }],
  [
    'does not export BoardBloc',
    { [index]: `export { boardContract, BoardWidget } from './board';` },
  ],
  ['exports no Widget', { [index]: `export { boardContract, BoardBloc } from './board';` }],
  ['index.ts has a syntax error at line 2', { [index]: '\uFEFF\r\nexport {;' }],
  ['imports "./gone", which cannot be found', { [index]: `export * from './gone';` }],
  ['needs "exports"', { 'components/board/package.json': '{}' }],
  [
    'is 0.1.0, and a View needs 0.2.0 for its "initialize". Run "de-comp upgrade"',
    { 'node_modules/@de-comp/runtime/package.json': '{ "version": "0.1.0" }' },
  ],
  [
    'needs version 5 or 6, and 4.9.5 is installed',
    { 'apps/shop/node_modules/typescript/package.json': '{ "version": "4.9.5" }' },
  ],
])('changes nothing and says %j', (reason, files) => {
  const project = createProject({ ...handWritten, ...files });
  const { status, stderr } = run(project, ['generate', 'view', 'board']);

  expect(stderr).toContain(reason);
  expect(status).toBe(1);
  expect(readTree(join(project, 'apps/shop'))['package.json']).toBe('{ "type": "module" }');
  expect(fs.existsSync(join(project, 'apps/shop/src'))).toBe(false);
});

test('under Jest, a View gets no test if its component imports a library that Jest cannot load', () => {
  const devDependencies = { jest: '*', 'jest-environment-jsdom': '*' };
  const project = createProject({
    'package.json': JSON.stringify({
      workspaces: ['apps/*', 'components/*'],
      dependencies: { react: '*', '@de-comp/runtime': '*' },
      devDependencies,
      jest: { moduleNameMapper: { '\\.css$': './stub.cjs' } },
    }),
  });
  for (const name of ['notes', 'poll']) command(project, 'generate', 'component', name);
  writeTree(project, {
    'components/notes/src/html-layout.ts': "import { micromark } from 'micromark';",
  });

  expect(command(project, 'generate', 'view', 'notes')).toContain('Jest cannot load micromark');
  command(project, 'generate', 'view', 'poll');
  const tests = Object.keys(readTree(join(project, 'apps'))).filter((path) =>
    path.includes('.test.'),
  );
  expect(tests).toEqual([expect.stringContaining('poll-view.test.tsx')]);
});
