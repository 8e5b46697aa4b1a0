import { expect, test } from 'vitest';
import { readExample, withTests } from '../../../build/catalog/examples/index.ts';
import { importedSpecifiers } from '../../../shared/imports.ts';
import { findImports } from './find-imports.ts';
import { moveFile } from './move-file.ts';

const inSrc = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`apps/a/src/${path}`, text]));

const move = (files: Record<string, string>, from: string, to: string) =>
  moveFile(inSrc(files), [], `apps/a/src/${from}`, `apps/a/src/${to}`).files;

test.each([
  "import { a } from '%';",
  'import type { A } from "%"',
  "import '%';",
  "export type * from '%';",
  "export { a, type B, type C } from '%';",
  "export * as a from '%';",
  "export { type A } from /* why */ '%';",
  "const a = await import(\n  // later\n  '%'\n);",
  "type A = typeof import('%');",
  "let a: import('%').A;",
  "vi.mock('%', () => ({}));",
])('%s follows the file', (line) => {
  expect(move({ 'main.tsx': line.replace('%', './a'), 'a.ts': '' }, 'a.ts', 'x/b.ts')).toEqual(
    inSrc({ 'main.tsx': line.replace('%', './x/b'), 'x/b.ts': '' }),
  );
});

test.each([
  ['main.ts', "import './a.ts'", 'a.ts', 'a.tsx', "import './a.tsx'"],
  ['main.ts', "import './a.js'", 'a.ts', 'b.ts', "import './b.js'"],
  ['main.ts', "import './a'", 'a.ts', 'a/index.ts', "import './a'"],
  ['main.ts', "import './a'", 'a/index.ts', 'b/index.ts', "import './b'"],
  ['x/y/main.ts', "import '../a'", 'x/a.ts', 'z/a.ts', "import '../../z/a'"],
  ['main.ts', "import a from './a.json'", 'a.json', 'b.json', "import a from './b.json'"],
  ['main.ts', "import a from './a.css?inline'", 'a.css', 'b.css', "import a from './b.css?inline'"],
  ['main.css', "@import './a.css' layer(x);", 'a.css', 'b.css', "@import './b.css' layer(x);"],
  ['main.css', '@import url("./a.css");', 'a.css', 'b.css', '@import url("./b.css");'],
  ['main.css', '@import url(./a.css);', 'a.css', 'b.css', '@import url(./b.css);'],
])('in %s, %s after %s becomes %s', (importer, text, from, to, expected) => {
  expect(move({ [importer]: text, [from]: '' }, from, to)).toEqual(
    inSrc({ [importer]: expected, [to]: '' }),
  );
});

test('the moved file keeps its own imports, and text that only looks like one is left alone', () => {
  const rest = "\n// import './b'\nconst s = `from './b'`; Array.from('./b'); <p>from './b'</p>;";
  const files = { 'a.tsx': `import './b'; import 'react'; import './gone';${rest}`, 'b.ts': '' };
  expect(move(files, 'a.tsx', 'x/a.tsx')).toEqual(
    inSrc({ 'x/a.tsx': `import '../b'; import 'react'; import './gone';${rest}`, 'b.ts': '' }),
  );
});

test('an import that the new name would capture keeps its file', () => {
  const files = { 'main.ts': "import './a';", 'a/index.ts': '', 'b.ts': '' };
  expect(move(files, 'b.ts', 'a.ts')['apps/a/src/main.ts']).toBe("import './a/index';");
});

test('every import of the largest examples is found', () => {
  for (const id of ['weather', 'todos']) {
    for (const [path, text] of Object.entries(withTests(readExample(id)).files)) {
      const ours = (specifiers: string[]) => specifiers.filter((each) => /^[.@]\S*\//.test(each));
      const found = findImports(path, text).map(({ specifier }) => specifier);
      expect(found, path).toEqual(expect.arrayContaining(ours(importedSpecifiers(text))));
    }
  }
});
