import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSources } from '../../build/catalog/examples/index.ts';
import { format } from './format.ts';

test('the examples are already as the editor would format them', async () => {
  for (const path of Object.keys(readSources('components/forecast'))) {
    const text = readFileSync(`examples/${path}`, 'utf8');
    expect(await format(path, text, 0), path).toEqual({ text, cursor: 0 });
  }
});

test.each([
  ['a.ts', 'const a=<T,>(b:T)=><T>b|', 'const a = <T>(b: T) => <T>b|;\n'],
  ['a.tsx', 'let a=<b  c|="d">{"e"}</b>', 'let a = <b c|="d">{\'e\'}</b>;\n'],
  ['a.css', 'a{color|:red}', 'a {\n  color|: red;\n}\n'],
  ['a.json', '{"a"|:[1,2]}', '{ "a"|: [1, 2] }\n'],
])('%s is formatted, and the caret keeps its place', async (path, before, after) => {
  expect(await format(path, before.replace('|', ''), before.indexOf('|'))).toEqual({
    text: after.replace('|', ''),
    cursor: after.indexOf('|'),
  });
});

test('a syntax error is reported with its line', async () => {
  expect(await format('a.ts', '\nconst = 1', 0)).toEqual({ error: 'Unexpected token (2:7)' });
});
