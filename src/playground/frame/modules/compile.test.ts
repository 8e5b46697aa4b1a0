import { describe, expect, test } from 'vitest';
import { createGuards } from '../guards.ts';
import { limits } from '../../protocol/limits.ts';
import { nextTask } from '../natives.ts';
import { toProblem } from '../problems.ts';
import { compile } from './compile.ts';
import { guardNames } from './insert-guards.ts';

/** Runs a file on a clock that moves by `step` whenever a guard reads it. */
function run(source: string, path = 'main.ts', step = 100) {
  let time = 0;
  const { loop, call } = createGuards(
    () => {},
    () => (time += step),
  );
  const module = { exports: {} as { default?: unknown } };
  const body = new Function('module', 'exports', guardNames, compile(path, source).code);
  body(module, module.exports, loop, call);
  return module.exports;
}

function problemOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return toProblem(error);
  }
  throw new Error('Nothing was thrown.');
}

describe('guards', () => {
  test.each([
    'while (true) {}',
    'while (true);',
    'do {} while (true)',
    'for (;;);',
    'outer: for (let i = 0; ; i++) { continue outer; }',
    'const list = [1]; for (const item of list) list.push(item);',
    'while (true) { try { while (true) {} } catch {} }',
    'const fib = (n: number): number => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(200);',
    'class A { go(n = 0): void { if (n < 200) { this.go(n + 1); this.go(n + 1); } } } new A().go();',
    'function f() { try { f(); } finally { f(); } } f();',
    'Array.from({ length: 1e9 }, () => 0);',
  ])('stop %s', (source) => {
    expect(problemOf(() => run(source)).kind).toBe('runaway');
  });

  test('stop an endless chain of promises', async () => {
    const { default: spin } = run('export default async () => { for (;;) await 0; };');
    await expect((spin as () => Promise<void>)()).rejects.toThrow('without a pause');
  });

  test('go by time and not by count', () => {
    const source = 'let n = 0; for (let i = 0; i < 5e6; i++) n++; export default n;';
    expect(run(source, 'main.ts', 0.001).default).toBe(5e6);
  });

  test('start counting anew once the event loop has turned', async () => {
    let time = 0;
    const { loop } = createGuards(
      () => {},
      () => time,
    );
    for (let task = 0; task < 3; task++) {
      loop();
      time += limits.busyMs - 1;
      expect(() => [loop(), loop(), loop()]).not.toThrow();
      await nextTask();
      await nextTask();
    }
  });

  test.each<[string, unknown]>([
    ['let r = 0; if (r) for (const x of [1]) r = x; else r = 2; export default r;', 2],
    ['let r = 0; do r++; while (r < 3); export default r;', 3],
    [
      'const o = { for: (x: number) => x, while() { return 4; } }; export default o.for(o.while());',
      4,
    ],
    ["export default Symbol.for('while (true) {}').description;", 'while (true) {}'],
    ['type F = () => void; const f = (a?: number) => a ?? 5; export default f();', 5],
    ['const f = <T>(a: T) => (b: T): T[] => [a, b]; export default f(1)(2);', [1, 2]],
    ['let r; const f = () => r = 6; f(); export default r;', 6],
    ['export default (true ? () => ({ a: 7 }) : () => 0)();', { a: 7 }],
    [
      'class A {} class B extends A { constructor(readonly n: number) { super(); } } export default new B(8).n;',
      8,
    ],
    ['function* g() { for (const k in { a: 1 }) yield k; } export default [...g()];', ['a']],
    ['export default `${[1].map((n) => `${n})`)}`;', '1)'],
  ])('leave the meaning of %s alone', (source, expected) => {
    expect(run(source).default).toEqual(expected);
  });
});

test('no line moves', () => {
  const source = "import type { A } from 'a';\nfor (;;)\n  <p>for (x) {() =>\n1}</p>;\nmark();";
  const { code } = compile('main.tsx', source);
  expect(code.split('\n')[4]).toBe('mark();');
  expect(code).toContain('"for (x) "');
});

test('CRLF and a byte-order mark are accepted in every kind of file', () => {
  expect(run('\uFEFFconst a = `1\r\n2`;\r\nexport default a;').default).toBe('1\n2');
  expect(run('\uFEFF{\r\n"a": 1}', 'data.json')).toEqual({ a: 1 });
  expect(run('\uFEFFp {\r\n}', 'app.css').default).toBe('p {\n}');
});

test('imports are listed with their lines, but not types, comments or text', () => {
  const source = [
    "import type { A } from 'types';",
    "import unused from 'unused';",
    "// require('comment') from 'comment'",
    'export * from "./next";',
    "import './app.css';",
    "const text = \"import 'text'\", later = import('later');",
  ].join('\n');
  expect(compile('main.ts', source).imports).toEqual([
    { specifier: 'unused', line: 2 },
    { specifier: './next', line: 4 },
    { specifier: './app.css', line: 5 },
    { specifier: 'later', line: 6 },
  ]);
  expect(compile('a.css', "/* @import 'no'; */\n@import './b.css';").imports).toEqual([
    { specifier: './b.css', line: 2 },
  ]);
});

test.each([
  ['main.ts', 'const a = 1;\r\n\r\nconst = 2;', 3],
  ['data.json', '{\n  "a": 1,\n}', 3],
])('a syntax error in %s has its line', (file, source, line) => {
  expect(problemOf(() => compile(file, source))).toMatchObject({ kind: 'syntax', file, line });
});
