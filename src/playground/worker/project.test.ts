import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listExampleIds, readExample, type Example } from '../../build/catalog/examples/index.ts';
import { collectTypings } from '../build/typings.ts';
import { compilerSettings } from '../protocol/compiler-options.ts';
import { aliasesOf, isTypeScript } from '../protocol/worker-api.ts';
import { createProjectOpener } from './project.ts';

const openProject = createProjectOpener(collectTypings());

function projectOf(files: Record<string, string>, aliases = {}) {
  const project = openProject(aliases);
  project.update(files);
  return project;
}

test("the editor's settings are the repository's", () => {
  const { types, paths, ...settings } = JSON.parse(
    readFileSync('tsconfig.json', 'utf8'),
  ).compilerOptions;
  expect(compilerSettings).toEqual(settings);
});

// A checker is slow to start, so the small programs share one. Their paths do not overlap.
const examples = listExampleIds().map((id) => readExample(id));
const isApp = ({ directory }: Example) => directory.startsWith('apps/');
const groups = [
  ...examples.filter(isApp).map((app) => ({ name: app.id, members: [app] })),
  { name: 'lessons and recipes', members: examples.filter((example) => !isApp(example)) },
];
const checked = new Set<string>();

test.each(groups)('unedited, $name has no diagnostics', ({ members }) => {
  const files = Object.assign({}, ...members.map((example) => example.files));
  const aliases = Object.assign({}, ...members.map(({ packages }) => aliasesOf(packages)));
  const project = projectOf(files, aliases);
  // A package that an earlier example had is not checked again.
  const paths = Object.keys(files).filter((path) => isTypeScript(path) && !checked.has(path));
  paths.forEach((path) => checked.add(path));
  expect(paths).not.toEqual([]);
  expect(paths.flatMap((path) => project.diagnostics(path))).toEqual([]);
  project.close();
});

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
  const suggestion = project.suggest('a.ts', 18).suggestions.find((s) => s.name === 'useActions')!;
  expect(suggestion.importFrom).toBe('@de-comp/runtime/react');

  const details = project.detail('a.ts', 18, suggestion);
  expect(details?.documentation).toContain('Coordinator');
  expect(details?.edits[0]?.insert).toContain(
    `import { useActions } from '@de-comp/runtime/react'`,
  );
});
