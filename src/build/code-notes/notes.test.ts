import { expect, test } from 'vitest';
import { annotateFence, linksIn } from './notes.ts';

const block = (...lines: string[]) => ({
  source: lines.join('\n'),
  language: 'tsx',
  base: '/docs/',
});

test('links the first use of each import, and no property, local name, comment or text', () => {
  const { code, notes } = annotateFence(
    block(
      "import { failure, type Result } from '@de-comp/runtime';",
      "import { View } from './own-view';",
      '// ---cut---',
      'const a = { failure: result.failure }; // failure',
      "const b = ({ failure }) => <View>Result {failure} {'failure'}</View>;",
      'const c: Result<1> = failure(failure(1));',
    ),
  );
  expect(notes.links).toMatchObject([
    { name: 'Result', line: 2, column: 9, href: '/docs/reference/core/#result' },
    { name: 'failure', line: 2, column: 21, summary: 'Makes the Result of work that failed.' },
  ]);
  expect(code).toMatch(/^const a/);
}, 30_000);

test('finds a use in an excerpt that has lost its indentation', () => {
  const file = block(
    "import { success } from '@de-comp/runtime';",
    'success(0);',
    '{',
    '    success(1);',
    '}',
  );
  expect(linksIn('// One.\nsuccess(1);', file)).toMatchObject([{ line: 1, column: 0 }]);
}, 30_000);

test("puts the compiler's message in place of an expected error, and refuses another error", () => {
  const fence = (expected: string) =>
    block(
      'declare let count: number;',
      '// ---cut---',
      'count = 1;',
      '',
      `// @ts-expect-error: ${expected}`,
      "count = '';",
    );

  const { code, notes } = annotateFence(fence('not assignable'));
  expect(code).toBe("count = 1;\n\ncount = '';");
  expect(notes.errors).toEqual([
    { line: 2, message: "Type 'string' is not assignable to type 'number'." },
  ]);
  expect(() => annotateFence(fence('is missing'))).toThrow('should fail with "is missing"');
}, 120_000);
