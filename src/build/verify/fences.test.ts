import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readApi } from '../reference/read-api.ts';
import { docExamples } from './doc-examples.ts';
import { checkFences, findFences } from './fences.ts';

const wrongPage = [
  '<Mistake title="Nested">',
  '',
  '  ```ts title="a.ts"',
  '  const declaredHere = 1;',
  '  const text: string = declaredHere;',
  '  ```',
  '',
  '</Mistake>',
  '',
  '```tsx',
  '<b>{declaredHere}</b>;',
  '```',
  '',
  '```sh',
  'npm start',
  '```',
].join('\n');

// One program for all of them: starting the compiler is most of the cost.
test('the TypeScript in pages and doc comments compiles, and a wrong fence is found', () => {
  const inPages = globSync([
    'src/content/docs/**/*.{md,mdx}',
    'examples/{tutorials,challenges}/**/*.mdx',
  ]).flatMap((page) => findFences(page, readFileSync(page, 'utf8')));
  const inDocComments = docExamples(readApi());
  expect(inPages).not.toHaveLength(0);
  expect(inDocComments).not.toHaveLength(0);

  expect(
    checkFences([...inPages, ...inDocComments, ...findFences('wrong.mdx', wrongPage)]),
  ).toEqual([
    "wrong.mdx:5: Type 'number' is not assignable to type 'string'.",
    "wrong.mdx:11: Cannot find name 'declaredHere'.",
  ]);
}, 180_000);
