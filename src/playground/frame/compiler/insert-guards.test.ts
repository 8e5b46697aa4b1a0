import { describe, expect, test } from 'vitest';
import { createGuards } from '../guards.ts';
import { runProgram } from '../test-support/run-program.ts';
import { compileScript } from './compile-script.ts';
import { guardNames, insertGuards } from './insert-guards.ts';

/** Runs a file on a clock that moves by `step` whenever a guard reads it. */
async function run(source: string, step = 100) {
  let time = 0;
  const guards = createGuards({ onRunaway() {} }, () => (time += step));
  return (await runProgram({ 'main.ts': source }, { guards })).exports;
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
  ])('stop %s', async (source) => {
    await expect(run(source)).rejects.toMatchObject({ problem: { kind: 'runaway' } });
  });

  test('stop an endless chain of promises', async () => {
    const { default: spin } = await run('export default async () => { for (;;) await 0; };');
    await expect((spin as () => Promise<void>)()).rejects.toThrow('without a pause');
  });

  test('go by time and not by count', async () => {
    const source = 'let n = 0; for (let i = 0; i < 5e6; i++) n++; export default n;';
    expect((await run(source, 0.001)).default).toBe(5e6);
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
  ])('leave the meaning of %s alone', async (source, expected) => {
    expect((await run(source)).default).toEqual(expected);
  });
});

test('no line moves', async () => {
  const source = "import {\n  a,\n} from 'a';\nfor (;;)\n  <p>for (x) {() =>\n1}</p>;\nmark();";
  const { code } = await compileScript('main.tsx', source, async () => null);
  expect(code.split('\n')[6]).toBe('mark();');
  expect(code).toContain('"for (x) "');
});

test('a library keeps its directives and gets the guards', () => {
  const code = insertGuards(
    'return (function(){"use strict"\nfor(let i=0;i<3;i++);return this})()',
  );
  const calls: string[] = [];
  const result = new Function(guardNames, code)(
    () => calls.push('loop'),
    () => calls.push('call'),
  );
  expect([result, calls]).toEqual([undefined, ['call', 'loop', 'loop', 'loop']]);
});
