// Small programs that must give the same result in the playground as under Vite.
// Each `main` default-exports its result, or a promise of it.

export interface Sample {
  files: Record<string, string>;
  result: unknown;
}

const ts = (main: string, result: unknown, files = {}): Sample => ({
  files: { 'main.ts': main, ...files },
  result,
});

const html = (element: string, result: string, more = ''): Sample => ({
  files: {
    'main.tsx': `import { renderToStaticMarkup } from 'react-dom/server'; ${more}
      export default renderToStaticMarkup(${element});`,
  },
  result,
});

export const scripts: Record<string, Sample> = {
  'a comparison after as': ts(
    'const x: unknown = 2; let r = 0; if (x as number < 3) r = 1; export default r;',
    1,
  ),
  'a comparison after satisfies': ts('const x = 2; export default x satisfies number < 3;', true),
  namespaces: ts(
    `namespace A.B { export const n = 1; export type T = 1; }
    function f() { return 2; } namespace f { export const m = A.B.n + 2; }
    import alias = A.B; export default [alias.n, f(), f.m];`,
    [1, 2, 3],
  ),
  'an exported namespace': ts("import { N } from './n'; export default N.a;", 1, {
    'n.ts': 'export namespace N { export const a = 1; }',
  }),
  enums: ts(
    "enum A { X, Y = X + 5, Z } const enum B { S = 's' } export enum C { P } export enum C { Q = 7 } export default [A.Z, A[5], B.S, C.P, C.Q];",
    [6, 'Y', 's', 0, 7],
  ),
  'class fields and parameter properties': ts(
    `class A { b = 2; c?: number; declare d: number; constructor(public a = 1, private readonly e?: number, f = 0) {} }
    export default Object.keys(new A());`,
    ['a', 'e', 'b', 'c'],
  ),
  'abstract members and overloads': ts(
    `abstract class A { abstract n: number; abstract f(): void; static #s = 1; static { A.#s++; } static s() { return A.#s; } }
    export function g(a: 1): 1; export function g(a: 2): 2; export function g(a: number) { return a; }
    export default [A.s(), g(2), Object.keys(Reflect.construct(A, []))];`,
    [2, 2, []],
  ),
  'top-level await, in order': ts(
    "import { log } from './log'; import './slow'; import './fast'; for await (const n of [3]) log.push(n); export default log;",
    [0, 1, 2, 3],
    {
      'log.ts': 'export const log: number[] = [];',
      'slow.ts':
        "import { log } from './log'; log.push(0); await new Promise((r) => setTimeout(r)); log.push(2);",
      'fast.ts': "import { log } from './log'; log.push(1);",
    },
  ),
  'import.meta.env and NODE_ENV': ts(
    'const { DEV, PROD, SSR } = import.meta.env; export default [DEV, PROD, SSR, import.meta.env.MODE, typeof import.meta.env.VITE_X, process.env.NODE_ENV, typeof process, typeof import.meta.url];',
    [true, false, false, 'development', 'undefined', 'development', 'undefined', 'string'],
  ),
  'the names of CommonJS': ts(
    'const module = { a: 1 }; let exports = 2; export default [module.a, exports, typeof require, typeof this];',
    [1, 2, 'undefined', 'undefined'],
  ),
  'import() however it is written': ts(
    "const name = 'b'; export default Promise.all([import(\n'./a'\n), import /* c */ (/* d */ \"./a\"), import(`./parts/${name}.ts`)]).then(([a, again, b]) => [a.n, a === again, b.default]);",
    [1, true, 2],
    { 'a.ts': 'export const n = 1;', 'parts/b.ts': 'export default 2;' },
  ),
  'a hoisted function in a cycle': ts(
    "import { early } from './a'; export default early;",
    [1, 'ReferenceError', 'default'],
    {
      'a.ts':
        "export { early } from './b'; export function one() { return 1; } export const late = 2; export default function () {}",
      'b.ts':
        "import f, { one, late } from './a'; const read = () => { try { return late; } catch (e) { return (e as Error).name; } }; export const early = [one(), read(), f.name];",
    },
  ),
  'live bindings': ts(
    "import { m, k, change } from './m'; import * as all from './again'; change(); export default [m, k, all.renamed, all.inner.k];",
    [5, 8, 5, 8],
    {
      'm.ts':
        'export let m = 0, { k } = { k: 0 }; export function change() { [m] = [5]; for ({ k } of [{ k: 7 }]); k++; }',
      'again.ts': "import { m } from './m'; export { m as renamed }; export * as inner from './m';",
    },
  ),
  'shadowed imports': ts(
    `import { a, self } from './a'
    const seen: unknown[] = [{ a }, self(), self\`\`]
    self()
    function f(b = a, { a: c } = { a: 2 }) { var a = 3; return [b, c, a]; }
    try { throw 4; } catch (a) { seen.push(a); }
    a: for (const a of [5]) { seen.push(a); break a; }
    seen.push((class a { static n = typeof a }).n, { [a]: 0, a: 6 }, ...f());
    export default seen`,
    [{ a: 1 }, 'undefined', 'undefined', 4, 5, 'function', { 1: 0, a: 6 }, 1, 2, 3],
    { 'a.ts': 'export const a = 1; export function self(this: unknown) { return typeof this; }' },
  ),
  'a module’s namespace': ts(
    `import * as all from './all'; import { 'a b' as spaced } from './all';
    const refused = !Reflect.set(all, 'z', 0) && !Reflect.set(all, 'new', 0);
    export default [Object.keys(all), all.z, spaced, refused, Object.prototype.toString.call(all)];`,
    [['a b', 'y', 'z'], 'own', 'own', true, '[object Module]'],
    {
      'all.ts':
        "export * from './other'; export type * from './other'; export const z = 'own'; export { z as 'a b' };",
      'other.ts': "export const z = 0, y = 0; export default 0; export * from './all';",
    },
  ),
  'default exports': ts(
    "import a from './a'; import B from './b'; import c from './c'; import d from './d'; export default [a.name, B.name, c, d.name];",
    ['default', 'default', 2, 'default'],
    {
      'a.ts': 'export default (x: number) => x',
      'b.ts': 'export default class {}\n[0].at(0)',
      'c.ts': 'let n = 1; export default (n++, n); n = 9;',
      'd.ts': 'export default async function* /* ( */ (a = 1) {}',
    },
  ),
  'an import of types alone still runs the file': ts(
    "import { log } from './log'; import { type T } from './t'; import type { U } from './u'; export default log;",
    ['t'],
    {
      'log.ts': 'export const log: string[] = [];',
      't.ts': "import { log } from './log'; log.push('t'); export type T = 1;",
      'u.ts': "import { log } from './log'; log.push('u'); export type U = 1;",
    },
  ),
  'JSON and text': ts(
    "import data, { a } from './data.json'; import list from './list.json'; import text from './list.json?raw'; export default [data, a, list, text];",
    [{ a: 1, 'b c': null }, 1, [1], '[ 1 ]'],
    { 'data.json': '{ "a": 1, "b c": null }', 'list.json': '[ 1 ]' },
  ),
  'JSX text and names': html(
    '<><ui.B title="a &amp; b">\n  one&nbsp;{1}\n  two {/* c */}</ui.B><></><br />{[<i {...{ id: "x" }} key="k" />]}<A<string> v=<u>v</u> /></>',
    '<b title="a &amp; b">one\u00a01two </b><br/><i id="x"></i><u>v</u>',
    'const ui = { B: (props: object) => <b {...props} /> }; const A = <T,>({ v }: { v: T }) => v;',
  ),
  'JSX in a file that TypeScript emits': html(
    '<p>\n a {N.n}\n</p>',
    '<p>a 1</p>',
    'namespace N { export const n = 1; }',
  ),
};

/** Its result is the `order` of a paragraph with each of the classes. */
function styled(
  imports: string,
  classes: string,
  result: string[],
  files: Record<string, string>,
): Sample {
  const main = `${imports}
    export default [${classes}].map((className) => {
      const element = document.body.appendChild(Object.assign(document.createElement('p'), { className }));
      return getComputedStyle(element).order;
    });`;
  return ts(main, result, files);
}

export const styles: Record<string, Sample> = {
  'a comment’s opening in a string': styled("import './a.css';", "'a', 'b'", ['1', '2'], {
    'a.css':
      'input[accept="image/*"] {} .a { order: 1; content: "@import \'x\';" } /* c */ .b { order: 2 }',
  }),
  'every form of @import': styled(
    "import './a.css';",
    "'a', 'b', 'c', 'd', 'e'",
    ['1', '2', '0', '4', '0'],
    {
      'a.css': `/* @import 'none.css'; */ @layer base; @import url(b.css); @import url("./c.css") layer(base);
      @import './d.css' print; @import "e.css" layer supports(display: grid) screen; @import './f.css' supports(no: such);
      .b { order: 2 }`,
      'b.css': "@import './a.css'; .a { order: 1 }",
      'c.css': 'p.b { order: 9 }',
      'd.css': '.c { order: 3 }',
      'e.css': '.d { order: 4 }',
      'f.css': '.e { order: 5 }',
    },
  ),
  'CSS modules': styled(
    "import a, { one } from './a.module.css'; import b from './b.module.css';",
    "one, b.one, 'one', 'shared', a['from-b'], a.valued",
    ['1', '2', '0', '3', '2', '4'],
    {
      'a.module.css': `@value four from './b.module.css'; .one { order: 1 } :global(.shared) { order: 3 }
        .from-b { composes: one from './b.module.css' } .valued { order: four }`,
      'b.module.css': '@value four: 4; .one { order: 2 }',
    },
  ),
  'inline styles are not applied': styled(
    "import css from './a.css?inline';",
    "css.includes('order') ? 'a' : '!'",
    ['0'],
    {
      'a.css': '.a { order: 1 }',
    },
  ),
};

/** Programs that must be refused, with the file and line of the fault and a part of the message. */
export const faults: Record<
  string,
  { files: Record<string, string>; at: string; message: string }
> = {
  'a wrong closing tag': {
    files: { 'main.tsx': '\nexport default <b>a</i>;' },
    at: 'main.tsx:2',
    message: 'closing tag',
  },
  'a name that is not exported': {
    files: {
      'main.ts': "import {\n  a,\n  b,\n} from './a';\nexport default b.c;",
      'a.ts': 'export const a = 1;',
    },
    at: 'main.ts:3',
    message: '"./a" has no export named "b"',
  },
  'no default export': {
    files: { 'main.ts': "\nimport a from './a';\nexport default a;", 'a.ts': 'export {};' },
    at: 'main.ts:2',
    message: 'has no default export',
  },
  'a type exported as a value': {
    files: { 'main.ts': "\nexport { T } from './a';", 'a.ts': 'export type T = 1;' },
    at: 'main.ts:2',
    message: 'write "export type"',
  },
  'a trailing comma in JSON': {
    files: { 'main.ts': "import './a.json';", 'a.json': '{\n "a": [\n  1,\n ]\n}' },
    at: 'a.json:4',
    message: 'not valid JSON',
  },
  'a word in JSON': {
    files: { 'main.ts': "import './a.json';", 'a.json': '{\n "a": 1,\n "b": nope\n}' },
    at: 'a.json:3',
    message: 'not valid JSON',
  },
  'a name declared twice': {
    files: { 'main.ts': 'namespace N { export const n = 1; }\n\nlet a; let a;' },
    at: 'main.ts:3',
    message: 'already been declared',
  },
  'a decorator': {
    files: { 'main.ts': 'const d = () => {};\n@d class A {}' },
    at: 'main.ts:2',
    message: 'Decorators',
  },
  'an @import of no file': {
    files: { 'main.ts': "import './a.css';", 'a.css': "\n@import './none.css';" },
    at: 'a.css:2',
    message: 'Cannot find',
  },
  'an unclosed rule in an imported sheet': {
    files: { 'main.ts': "import './a.css';", 'a.css': "@import './b.css';", 'b.css': '\n\np {' },
    at: 'b.css:3',
    message: 'Unclosed block',
  },
};
