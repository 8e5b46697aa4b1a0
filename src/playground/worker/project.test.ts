import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readExample } from '../../build/catalog/examples/index.ts';
import { compilerSettings } from '../protocol/compiler-options.ts';
import type { FileSpan } from '../protocol/worker-api.ts';
import { expectNoDiagnostics, projectOf } from './test-support/projects.ts';

test("the editor's settings are the repository's", () => {
  const { types, paths, ...settings } = JSON.parse(
    readFileSync('tsconfig.json', 'utf8'),
  ).compilerOptions;
  expect(compilerSettings).toEqual(settings);
});

// project.sweep.test.ts does this for every example.
test('unedited, an app and the lessons on other libraries have no diagnostics', () =>
  expectNoDiagnostics(
    ['weather', 'navigation', 'tanstack-query', 'moving-from-redux'].map((id) => readExample(id)),
  ));

test('the runtime, React, RxJS and the other libraries have their real types', () => {
  const wrong = [
    `import { restartable } from '@de-comp/runtime'; const a: number = restartable;`,
    `import { useBloc } from '@de-comp/runtime/react'; const b: number = useBloc;`,
    `import { of } from 'rxjs'; of(1).subscribe((n) => n.length);`,
    `import { string } from 'valibot'; const c: number = string();`,
    `import { Link } from 'react-router'; <Link to={1} />;`,
    `import { IntlMessageFormat } from 'intl-messageformat'; new IntlMessageFormat(1);`,
    `import { createRoot } from 'react-dom/client'; createRoot('root');`,
    `<p style={{ position: 'sideways' }} />;`,
    `import 'left-pad';`,
  ];
  const diagnostics = projectOf({ 'a.tsx': wrong.join('\n') }).diagnostics('a.tsx');
  expect(diagnostics.map(({ line }) => line).sort()).toEqual(wrong.map((_, index) => index + 1));
  expect(diagnostics.filter(({ message }) => message.includes('module'))).toHaveLength(1);
});

test('a change or a removal in one file shows in another, and in no other project', () => {
  const files = {
    'a.ts': `import { b } from '@x/b'; b.toFixed();`,
    'x/b.ts': 'export const b = 1;',
  };
  const aliases = { '@x/b': 'x/b.ts' };
  const [edited, other] = [projectOf(files, aliases), projectOf(files, aliases)];
  expect(edited.diagnostics('a.ts')).toEqual([]);

  edited.update({ 'x/b.ts': 'export const b = true;' });
  expect(edited.diagnostics('a.ts')).toMatchObject([{ from: 28, to: 35, line: 1 }]);
  expect(other.diagnostics('a.ts')).toEqual([]);

  edited.update({ 'x/b.ts': null });
  expect(edited.diagnostics('a.ts')[0]?.message).toContain(`Cannot find module '@x/b'`);
});

test("suggests a name that is not imported yet, with the import and the runtime's documentation", () => {
  const project = projectOf({ 'a.ts': 'export {};\nuseActi' });
  const suggestion = project
    .completions('a.ts', 18)
    .suggestions.find((s) => s.name === 'useActions')!;
  expect(suggestion.importFrom).toBe('@de-comp/runtime/react');

  const details = project.completionDetails('a.ts', 18, suggestion);
  expect(details?.documentation).toContain('Coordinator');
  expect(details?.edits[0]?.insert).toContain(
    `import { useActions } from '@de-comp/runtime/react'`,
  );
});

test('what Vite adds has its types, and Node has none', () => {
  const lines = [
    `import classes from './a.module.css'; const a: number = classes;`,
    `import raw from './a.ts?raw'; const b: number = raw;`,
    `import inline from './a.css?inline'; const c: number = inline;`,
    `const d: number = import.meta.env.DEV;`,
    `process.exit();`,
  ];
  const found = projectOf({ 'a.ts': lines.join('\n') }).diagnostics('a.ts');
  expect(found.map(({ message }) => /^Type '(\w+)'|find name '(\w+)'/.exec(message)?.[0])).toEqual([
    "Type 'CSSModuleClasses'",
    "Type 'string'",
    "Type 'string'",
    "Type 'boolean'",
    "find name 'process'",
  ]);
});

test("a reader's own package resolves by its name", () => {
  const project = projectOf({ 'a.ts': `import { b } from '@components/cart'; b.toFixed();` });
  expect(project.diagnostics('a.ts')).toHaveLength(1);
  project.update({ 'components/cart/src/index.ts': 'export const b = 1;' });
  expect(project.diagnostics('a.ts')).toEqual([]);
});

describe('across a package’s index', () => {
  const [app, index, cart] = [
    'app.tsx',
    'components/cart/src/index.ts',
    'components/cart/src/c.tsx',
  ];
  const files: Record<string, string> = {
    [cart]: `import { Cubit } from '@de-comp/runtime';
export const limit = 3;
export type Event = { type: 'added' };
export function Badge({ count }: { count: number }) { return <b>{count}</b>; }
export class Cart extends Cubit<number> { #n = 0; constructor() { super(0); } override close() { this.#n++; return super.close(); } }`,
    [index]: `export { Badge, Cart, limit, type Event } from './c';`,
    [app]: `import { Badge, Cart, limit, limit as most, type Event } from '@components/cart';
const event: Event = { type: 'added' };
const options = { limit, most };
options.limit.toFixed(); new Cart(); <Badge count={1} />;`,
  };
  const project = projectOf(files);
  const at = (path: string, text: string) => [path, files[path]!.indexOf(text)] as const;
  const shown = ({ path, from, to }: FileSpan) => `${path} ${files[path]!.slice(from, to)}`;

  test('a definition is the declaration, or names its library', () => {
    expect(project.definition(...at(app, 'Cart()'))).toEqual({
      spans: [{ path: cart, from: at(cart, 'Cart ')[1], to: at(cart, ' extends')[1] }],
    });
    expect(project.definition(...at(cart, 'Cubit<'))).toEqual({ library: '@de-comp/runtime' });
    expect(project.definition(...at(app, '{ type:'))).toBeUndefined();
  });

  test('references are found in every file', () => {
    expect(
      project
        .references(...at(cart, 'Badge'))
        .map(shown)
        .sort(),
    ).toEqual([app, app, cart, index].map((path) => `${path} Badge`));
  });

  test.each([
    [cart, 'limit', 'cap', 'Cart, cap, type', '{ limit: cap, most }'],
    [app, 'limit, most }', 'cap', 'export const cap', 'cap as most'],
    [app, 'limit.to', 'cap', '{ cap: limit, most }', 'export const limit'],
    [app, 'most,', 'cap', 'limit as cap', '{ limit, most: cap }'],
    [app, 'Badge count', 'Pill', 'export { Pill,', 'function Pill'],
    [app, 'count', 'total', '{ total: count }: { total: number }', 'total={1}'],
    [cart, 'Cubit<', 'Base', 'Cubit as Base', 'extends Base'],
    [cart, '#n', '#size', '#size = 0', 'this.#size'],
  ])('in %s, renaming %s to %s leaves working code', (path, text, name, ...expected) => {
    const result = project.rename(...at(path, text), name);
    if ('error' in result) throw new Error(result.error);
    const renamed = { ...files };
    for (const edit of result.edits.sort((a, b) => b.from - a.from)) {
      const before = renamed[edit.path]!;
      renamed[edit.path] = before.slice(0, edit.from) + edit.insert + before.slice(edit.to);
    }
    for (const part of expected) expect(Object.values(renamed).join()).toContain(part);
    project.update(renamed);
    onTestFinished(() => project.update(files));
    expect(Object.keys(files).flatMap((file) => project.diagnostics(file))).toEqual([]);
  });

  test.each([
    [cart, 'limit', 'two words', 'Use letters'],
    [cart, 'limit', 'class', 'reserved word'],
    [cart, 'Badge', 'badge', 'capital letter'],
    [cart, '#n', 'n', 'starts with #'],
    [app, 'added', 'put', 'is a string'],
    [cart, 'close', 'end', 'A library declares'],
    [app, 'toFixed', 'round', 'standard TypeScript library'],
    [app, 'components/cart', 'basket', 'cannot rename'],
  ])('in %s, renaming %s to %s is refused', (path, text, name, reason) => {
    expect(project.rename(...at(path, text), name)).toEqual({
      error: expect.stringContaining(reason),
    });
  });
});

test.each([
  ['const f = (by: number) => (n: number) => { const old = 1; return old + by + n; };', 'by'],
  ['const old = 1; const f = (by: number) => old + by;', 'by'],
  ['const old = 1, by = 2;', 'by'],
  ['const old = (n: number) => n; isNaN(old(1));', 'isNaN'],
  ['const a = { by: 1 }; const b = { ...a, old: 2 };', 'by'],
  ['class A { by = 1 } class B extends A { old = 2 }', 'by'],
  ['class A { old = 1 } class B extends A { by = 2 }', 'by'],
  [`const old = 1; export { old }; export { useId as by } from 'react';`, 'by'],
])('in `%s`, renaming old to %s would capture or clash', (code, name) => {
  const project = projectOf({ 'a.ts': `${code} export {};` });
  const rename = (to: string) => project.rename('a.ts', code.indexOf('old'), to);
  expect(rename(name)).toEqual({ error: expect.stringMatching(/already means|would break/) });
  // A global that the file does not use is free.
  expect(rename('status')).toHaveProperty('edits');
});

test('a broken boundary rule is reported where it is', () => {
  const files = {
    'data/prices/src/index.ts': 'export const price = 1;',
    'components/cart/src/domain/cart.ts': `// 🍵\nimport '@data/prices';\nimport 'react';\nfetch('/');`,
    'components/cart/src/broken.ts': 'const = ;',
    'apps/shop/src/main.ts': `import '@data/prices';\nfetch('/');`,
  };
  const project = projectOf(files);
  const found = Object.entries(files).flatMap(([path, text]) =>
    project.lint(path).map(({ from, to, line, rule }) => [line, rule, text.slice(from, to)]),
  );
  expect(found).toEqual([
    [2, 'de-comp/no-data-imports', expect.stringContaining("'@data/prices'")],
    [3, 'de-comp/no-react-in-domain', expect.stringContaining("'react'")],
    [4, 'de-comp/no-fetch', 'fetch'],
  ]);
});
