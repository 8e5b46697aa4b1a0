import { transform } from 'sucrase';
import { PlaygroundError } from '../problems.ts';
import { insertGuards } from './insert-guards.ts';
import { parse, TokenType, type File } from './sucrase-parser.ts';

export interface Import {
  specifier: string;
  line: number;
}

/** A file as the body of a CommonJS module. Its lines are those of the source. */
export interface Compiled {
  code: string;
  imports: Import[];
}

function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

function findImports(source: string, { tokens }: File, code: string): Import[] {
  return tokens.flatMap(({ type, start, end }, index) => {
    if (type !== TokenType.string) return [];
    const before = source.slice(tokens[Math.max(index - 2, 0)]?.start, start);
    if (!/\b(from|import\s*\(?)\s*$/.test(before)) return [];
    const specifier = source.slice(start + 1, end - 1);
    // An import of types alone leaves no `require`.
    const kept = [`'`, `"`].some((quote) => code.includes(`require(${quote}${specifier}${quote})`));
    return kept ? [{ specifier, line: lineAt(source, start) }] : [];
  });
}

function compileScript(source: string, path: string): Compiled {
  const jsx = path.endsWith('.tsx');
  const parsed = parse(source, jsx, true, false);
  const { code } = transform(insertGuards(source, parsed), {
    transforms: jsx ? ['typescript', 'jsx', 'imports'] : ['typescript', 'imports'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
    keepUnusedImports: true,
  });
  return { code, imports: findImports(source, parsed, code) };
}

const cssCommentOrImport = /\/\*[^]*?\*\/|@import\s+['"]([^'"\n]+)['"]\s*;/g;

function compileStyles(source: string): Compiled {
  const imports: Import[] = [];
  const css = source.replace(cssCommentOrImport, (_, specifier?: string, offset = 0) => {
    if (specifier) imports.push({ specifier, line: lineAt(source, offset) });
    return '';
  });
  const requires = imports.map(({ specifier }) => `require(${JSON.stringify(specifier)});`);
  return { code: `${requires.join('')}exports.default=${JSON.stringify(css)}`, imports };
}

function compileJson(source: string): Compiled {
  JSON.parse(source);
  return { code: `module.exports=JSON.parse(${JSON.stringify(source)})`, imports: [] };
}

/** Compiles one file, or throws a syntax problem that names its line. */
export function compile(path: string, text: string): Compiled {
  const source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  try {
    if (path.endsWith('.css')) return compileStyles(source);
    if (path.endsWith('.json')) return compileJson(source);
    return compileScript(source, path);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const line = loc?.line ?? Number(/\bline (\d+)/.exec(message)?.[1] ?? 1);
    throw new PlaygroundError('syntax', message.replace(/ \(\d+:\d+\)$/, ''), { file: path, line });
  }
}
