// Imports that only a project's package.json and tsconfig files can resolve.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inMemory } from './browser.js';
import { boundaries, type BoundaryOptions } from './index.js';

type Files = Record<string, string>;

const parsing = { files: ['**/*.{ts,tsx}'], languageOptions: { parser: typescript.parser } };

function writeProject(files: Files) {
  const cwd = mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  return cwd;
}

function fromDisk(files: Files, file: string, cwd = writeProject(files)) {
  return new Linter({ cwd }).verify(files[file]!, [parsing, ...boundaries()], join(cwd, file));
}

function fromMemory(files: Files, file: string) {
  const config = [parsing, ...inMemory(() => files)()];
  return new Linter({ cwd: '/' }).verify(files[file]!, config, `/${file}`);
}

const json = JSON.stringify;
const paths = (map: object) => json({ compilerOptions: { paths: map } });
const cart = (fields: object) => ({
  'components/cart/package.json': json({ name: '@acme/cart', ...fields }),
});

const widget = 'components/cart/src/ui/cart-widget.tsx';
const main = 'apps/shop/src/main.tsx';
const project: Files = {
  'package.json': json({ workspaces: ['apps/*', 'components/*', 'data/*', 'tools/*'] }),
  'apps/shop/package.json': json({ name: 'shop' }),
  'apps/shop/src/config.ts': '',
  ...cart({}),
  'components/price/package.json': json({
    name: '@acme/price',
    exports: { '.': './src/index.ts', './coins/*': './src/coins/*.svg' },
  }),
  'data/orders/package.json': json({ name: 'orders-client' }),
  'data/orders/src/index.ts': '',
  'tools/money/package.json': json({ name: 'money' }),
};
const withPrice = cart({ dependencies: { '@acme/price': 'workspace:*' } });
const dataAlias = paths({ '~/*': ['./data/*'] });

const cases: [what: string, file: string, specifier: string, rule: string | null, more?: Files][] =
  [
    ['a library', widget, 'rxjs', null],
    ['a declared package', widget, '@acme/price', null, withPrice],
    ['a peer', widget, '@acme/price', null, cart({ peerDependencies: { '@acme/price': '*' } })],
    ['an exported sub-path', widget, '@acme/price/coins/euro', null, withPrice],
    [
      'a sub-path that is not exported',
      widget,
      '@acme/price/total',
      'no-private-imports',
      withPrice,
    ],
    ['an undeclared component', widget, '@acme/price', 'no-undeclared-imports'],
    ['an undeclared package of another folder', widget, 'money', 'no-undeclared-imports'],
    ['an undeclared package in an app', main, 'orders-client', 'no-undeclared-imports'],
    ['an undeclared package at the root', 'src/main.tsx', '@acme/cart', 'no-undeclared-imports'],
    [
      'a file outside src/',
      'components/cart/index.ts',
      '../../apps/shop/src/config',
      'no-app-imports',
    ],
    ['a folder beside src/', 'data/orders/lib/api.ts', '@acme/cart', 'no-component-imports'],
    ['a data package under any name', widget, 'orders-client', 'no-data-imports'],
    ['an app under any name', widget, 'shop/src/config', 'no-app-imports'],
    [
      'a renamed dependency',
      widget,
      'db',
      'no-data-imports',
      cart({ dependencies: { db: 'file:../../data/orders' } }),
    ],
    [
      'a renamed library',
      widget,
      'nav',
      'no-router-imports',
      cart({ dependencies: { nav: 'npm:wouter@3' } }),
    ],
    ['a path through node_modules', widget, '../../../../node_modules/axios', 'no-fetch'],
    ['an alias', widget, '~/orders/src', 'no-data-imports', { 'tsconfig.json': dataAlias }],
    [
      'an alias in a config with a BOM, comments and CRLF',
      widget,
      '~/orders/src',
      'no-data-imports',
      { 'tsconfig.json': `\uFEFF// Ours\r\n${dataAlias.replace(/}$/, ',}')}\r\n` },
    ],
    [
      'an inherited alias',
      widget,
      '~/orders/src',
      'no-data-imports',
      { 'base.json': dataAlias, 'components/cart/tsconfig.json': json({ extends: '../../base' }) },
    ],
    [
      'an alias in a referenced config',
      widget,
      '~/orders/src',
      'no-data-imports',
      {
        'tsconfig.app.json': dataAlias,
        'tsconfig.json': json({ references: [{ path: './tsconfig.app.json' }] }),
      },
    ],
    [
      'a baseUrl',
      widget,
      'apps/shop/src/config',
      'no-app-imports',
      { 'tsconfig.json': json({ compilerOptions: { baseUrl: '.' } }) },
    ],
    [
      'a package import',
      widget,
      '#orders',
      'no-data-imports',
      cart({ imports: { '#orders': 'orders-client' } }),
    ],
    [
      'an alias into a component',
      main,
      '@/components/cart/src/cart-bloc',
      'no-private-imports',
      { 'tsconfig.json': paths({ '@/*': ['./*'] }) },
    ],
    [
      "an alias into the app's own folder",
      main,
      '@/components/header',
      null,
      { 'apps/shop/tsconfig.json': paths({ '@/*': ['./src/*'] }) },
    ],
    [
      "an alias for a package's own name",
      widget,
      '@acme/price',
      null,
      { ...withPrice, 'tsconfig.json': paths({ '@acme/*': ['./components/*/src'] }) },
    ],
    [
      'configs that are empty or extend each other',
      widget,
      'rxjs',
      null,
      { 'tsconfig.json': json({ extends: './tsconfig.json' }), 'jsconfig.json': '// None\n' },
    ],
  ];

describe.each(Object.entries({ fromDisk, fromMemory }))('%s', (_, lint) => {
  test.each(cases)('%s', (_, file, specifier, rule, more = {}) => {
    const messages = lint({ ...project, ...more, [file]: `import '${specifier}';` }, file);
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(rule ? [`de-comp/${rule}`] : []);
  });

  test.each([
    ['tsconfig.json', Buffer.from(`\uFEFF${dataAlias}`, 'utf16le').toString()],
    ['data/orders/package.json', '{ "name'],
  ])('an unreadable %s is an error', (path, text) => {
    expect(
      lint({ ...project, [path]: text, [widget]: `import '~/orders';` }, widget),
    ).toMatchObject([
      { severity: 2, message: expect.stringContaining(`${path} is not valid JSON in UTF-8`) },
    ]);
  });

  const coordinator = 'apps/shop/src/cart-coordinator.tsx';
  const cartBloc = 'components/cart/src/cart-bloc.ts';
  test.each<[string, boolean, Files]>([
    ['nothing handles them', true, {}],
    ['a comment names them', true, { [coordinator]: '// useActions(CartBloc, {});' }],
    ["only another bloc's are handled", true, { [coordinator]: 'useActions(ListBloc, {});' }],
    ['only a test handles them', true, { 'apps/shop/src/a.test.ts': 'useActions(CartBloc, {});' }],
    ['a Coordinator handles them', false, { [coordinator]: 'useActions(CartBloc, {});' }],
    [
      'they are handled under another name',
      false,
      { [coordinator]: `import { CartBloc as Cart } from '@acme/cart'; useActions(Cart, {});` },
    ],
    ['an instance is given', false, { [coordinator]: 'useActions(useBloc(CartBloc), {});' }],
    ['there are none', false, { [cartBloc]: 'class CartBloc extends Bloc<E, S, never> {}' }],
    ['a Cubit has them', true, { [cartBloc]: 'class CartBloc extends Cubit<S, A> {}' }],
  ])('Actions, when %s: warns is %s', (_, warns, more) => {
    const files = {
      ...project,
      'apps/shop/package.json': json({ dependencies: { '@acme/cart': '*' } }),
      [cartBloc]: 'export class CartBloc extends Bloc<CartEvent, Map<string, Line>, CartAction> {}',
      [main]: `import { CartBloc } from '@acme/cart'; new CartBloc();`,
      ...more,
    };
    expect(lint(files, main)).toMatchObject(
      warns ? [{ ruleId: 'de-comp/no-unhandled-actions', severity: 1 }] : [],
    );
  });
});

test('a run reads each package.json once, and a later run sees changes', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
  onTestFinished(() => now.mockRestore());
  const files = { ...project, [widget]: `import '@acme/price';` };
  const cwd = writeProject(files);
  expect(fromDisk(files, widget, cwd)).toHaveLength(1);

  writeFileSync(join(cwd, 'components/cart/package.json'), Object.values(withPrice)[0]!);
  expect(fromDisk(files, widget, cwd)).toHaveLength(1);
  now.mockReturnValue(performance.now() + 1001);
  expect(fromDisk(files, widget, cwd)).toEqual([]);
});

describe('an app that is moving to DeComp', () => {
  const app: Files = {
    'package.json': json({ name: 'blog', dependencies: { '@acme/cart': 'link:components/cart' } }),
    'tsconfig.json': paths({ '@/*': ['./src/*'] }),
    ...cart({ peerDependencies: { '@de-comp/runtime': '*' } }),
    'components/legacy/package.json': json({ name: 'legacy' }),
    'shared/money/package.json': json({ name: 'money' }),
    'packages/components/cart/package.json': json({
      peerDependenciesMeta: { '@de-comp/runtime': { optional: true } },
    }),
  };
  const bloc = 'components/cart/src/cart-bloc.ts';
  const lint = (file: string, code: string, options: BoundaryOptions) => {
    const config = [parsing, ...inMemory(() => ({ ...app, [file]: code }))(options)];
    return new Linter({ cwd: '/' }).verify(code, config, `/${file}`);
  };
  const rulesBroken = (...args: Parameters<typeof lint>) =>
    lint(...args).map(({ ruleId }) => ruleId?.replace('de-comp/', ''));

  test.each([
    ['components/legacy/src/list.tsx', `import 'react-redux'; import '@acme/cart/src/x';`, 1],
    ['components/legacy/src/list.tsx', `fetch(url); <p>Total</p>;`, 0],
    ['shared/money/index.ts', `import '../../components/legacy/src/list';`, 0],
    ['src/main.tsx', `import '../shared/money/index';`, 0],
    ['src/main.tsx', `import '../components/cart/src/cart-bloc';`, 1],
    [widget, `import 'react-redux'; fetch(url);`, 2],
  ])('gradual checks what was moved, and its use: %s: %s', (file, code, count) => {
    expect(lint(file, code, { gradual: true })).toHaveLength(count);
    expect(lint(file, code, {})).not.toEqual([]);
  });

  test('gradual finds packages and their users in any folder', () => {
    const options = { gradual: true };
    expect(rulesBroken(`packages/${widget}`, 'fetch(url);', options)).toEqual(['no-fetch']);
    expect(rulesBroken('features/a.ts', `import '../${bloc}';`, options)).toEqual([
      'no-private-imports',
    ]);
  });

  test('gradual does not make ESLint lint a file that it left alone', () => {
    const config = inMemory(() => app)({ gradual: true });
    expect(new Linter({ cwd: '/' }).verify('let a: 1;', config, `/${bloc}`)).toMatchObject([
      { message: expect.stringContaining('No matching configuration') },
    ]);
  });

  test.each(['@/components/*', 'src/components/*', './src/components/Spinner'])(
    'ui: %s allows the UI kit in any spelling, and no other code of the app',
    (pattern) => {
      const options = { ui: [pattern] };
      for (const spelling of ['@/components/Spinner', '../../../../src/components/Spinner']) {
        expect(rulesBroken(widget, `import '${spelling}';`, options)).toEqual([]);
      }
      expect(rulesBroken(widget, `import '@/app/hooks';`, options)).toEqual(['no-private-imports']);
      expect(rulesBroken(bloc, `import '@/components/Spinner';`, options)).toEqual([
        'no-react-in-domain',
      ]);
    },
  );

  test('the message for an unnamed UI kit says how to name it', () => {
    expect(lint(widget, `import '@/components/Spinner';`, {})).toMatchObject([
      { message: expect.stringContaining('boundaries({ ui })') },
    ]);
  });

  test.each([
    [{ ui: '@/ui/*' }, 'Give a list'],
    [{ ui: ['src/**/*'] }, 'at most one *'],
    [{ gradual: true, structure: 'folders' }, 'needs packages'],
  ])('%j is refused', (options, message) => {
    expect(() => boundaries(options as never)).toThrow(message);
  });
});
