// The browser test of the same name holds these results against Vite itself.
import { expect, test, vi } from 'vitest';
import { faults, scripts } from '../../../tests/support/program-corpus.ts';
import { toProblem } from './problems.ts';
import { runProgram } from './test-support/run-program.ts';

test.each(Object.entries(scripts))('%s', async (_, { files, result }) => {
  // Node has a `process`, which a browser has not.
  const define = async (code: string) => new Function('process', 'require', `return ${code}`)();
  const { exports } = await runProgram(files, { define });
  expect(await exports.default).toEqual(result);
});

test.each(Object.entries(faults))('%s is refused', async (_, { files, at, message }) => {
  const problem = await runProgram(files).then(() => undefined, toProblem);
  expect(problem?.message).toContain(message);
  expect(`${problem?.file}:${problem?.line}`).toBe(`apps/a/src/${at}`);
});

test('an imported type that nothing reads is named, and the code still runs', async () => {
  const { exports, warning } = await runProgram({
    'main.ts': "\nimport { T } from './a';\nexport default 1 as T;",
    'a.ts': 'export type T = 1;',
  });
  expect(exports.default).toBe(1);
  expect(warning?.problem).toMatchObject({
    line: 2,
    message: expect.stringContaining('import type'),
  });
});

test.each([
  ['main.tsx', '\n<b>a</i>;', 'Expected </b>, but found </i>.'],
  ['main.tsx', '\n<a.b><></></a.c>;', 'Expected </a.b>, but found </a.c>.'],
  ['main.ts', '\nnamespace N { export const n = 1; }', 'could not be loaded'],
  ['main.ts', '\r\nconst = 2;', 'Unexpected token'],
])('without TypeScript, %s with %j is refused at its line', async (file, source, message) => {
  const problem = await runProgram({ [file]: source }, { emit: async () => null }).then(
    () => undefined,
    toProblem,
  );
  expect(problem).toMatchObject({
    kind: 'syntax',
    line: 2,
    message: expect.stringContaining(message),
  });
});

test('a file that TypeScript emits keeps its lines', async () => {
  const define = vi.fn(async (code: string, _source: { lines?: number[] }) =>
    new Function(`return ${code}`)(),
  );
  await runProgram(
    { 'main.ts': 'type A = 1;\n\nnamespace N { export const n = 1; }\nString(N);' },
    { define },
  );
  const [code, { lines }] = define.mock.calls[0]!;
  expect(lines![code.split('\n').findIndex((line) => line.includes('String(N)'))]).toBe(4);
});

test.each([
  ["import.meta.glob('./*.ts');", 'no import.meta.glob'],
  ["import './main.ts?worker';", 'only ?raw'],
])('%s names the limit', async (source, message) => {
  await expect(runProgram({ 'main.ts': source })).rejects.toThrow(message);
});

test('CRLF and a byte-order mark are accepted in every kind of file', async () => {
  const { exports } = await runProgram({
    'main.ts':
      "\uFEFFimport a from './a.json';\r\nimport b from './b.css?inline';\r\nexport default [`1\r\n2`, a, b];",
    'a.json': '\uFEFF{\r\n"a": 1}',
    'b.css': '\uFEFFp {\r\n}',
  });
  expect(exports.default).toEqual(['1\n2', { a: 1 }, 'p {\n}']);
});

test('accessor runs, with a warning that Vite does not compile it', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { exports } = await runProgram({
    'main.ts': 'class A {\n accessor n = 1;\n}\nconst a = new A(); a.n++; export default a.n;',
  });
  expect(exports.default).toBe(2);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('main.ts:2: `accessor`')]]);
  warn.mockRestore();
});
