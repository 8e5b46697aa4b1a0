import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendJson } from './json-edit.ts';

const add = (text: string) => appendJson(text, ['dependencies'], { b: '2' });

test('the result is what the file would be if it had been written with the entry', () => {
  const style = fc.record({
    indent: fc.constantFrom('', ' ', '  ', '    ', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    mark: fc.constantFrom('', '\uFEFF'),
    hasFinalLineEnd: fc.boolean(),
    dependencies: fc.constantFrom(undefined, {}, { a: '1' }),
  });
  fc.assert(
    fc.property(style, ({ indent, lineEnd, mark, hasFinalLineEnd, dependencies }) => {
      const print = (fields: object) =>
        mark +
        JSON.stringify({ name: 'Zoë 🎈', ...fields }, null, indent).replaceAll('\n', lineEnd) +
        (hasFinalLineEnd ? lineEnd : '');

      expect(add(print({ dependencies }))).toBe(
        print({ dependencies: { ...dependencies, b: '2' } }),
      );
      expect(appendJson(print({ dependencies }), ['workspaces'], ['components/*'])).toBe(
        print({ dependencies, workspaces: ['components/*'] }),
      );
    }),
    { seed: 5, numRuns: 300 },
  );
});

test.each([
  [
    '{\n  "files": ["a", "b"],\n  "dependencies": { "a": "1" }\n}',
    '{\n  "files": ["a", "b"],\n  "dependencies": { "a": "1", "b": "2" }\n}',
  ],
  [
    '{\n  "size": 1.0,\n\n  "by": "\\u00e9"\n}',
    '{\n  "size": 1.0,\n\n  "by": "\\u00e9",\n  "dependencies": {\n    "b": "2"\n  }\n}',
  ],
  [
    '{"dependencies":{},"dependencies":{"a":"1"}}',
    '{"dependencies":{},"dependencies":{"a":"1","b":"2"}}',
  ],
  ['{}\n', '{"dependencies":{"b":"2"}}\n'],
])('leaves the rest of %j as it was typed', (before, after) => {
  expect(add(before)).toBe(after);
});
