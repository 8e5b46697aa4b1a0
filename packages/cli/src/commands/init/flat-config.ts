// Adds the lint rules to the text of an ESLint flat config. It reads tokens, not a syntax tree, so
// that a TypeScript config needs no parser of its own.
import { tokenizer } from 'acorn';

interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** How many brackets are around it. A bracket is not around itself. */
  readonly depth: number;
}

function tokenize(source: string): Token[] | undefined {
  let depth = 0;
  try {
    const tokens = [...tokenizer(source, { ecmaVersion: 'latest' })].map(({ type, start, end }) => {
      if ([')', ']', '}'].includes(type.label)) depth--;
      const token = { text: source.slice(start, end), start, end, depth };
      if (['(', '[', '{', '${'].includes(type.label)) depth++;
      return token;
    });
    return depth === 0 ? tokens : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The index after the first run of tokens with these texts, outside all brackets. Or -1. */
function after(tokens: Token[], ...texts: string[]): number {
  const index = tokens.findIndex(
    ({ depth }, at) => depth === 0 && texts.every((text, step) => tokens[at + step]?.text === text),
  );
  return index < 0 ? -1 : index + texts.length;
}

const closerOf = (tokens: Token[], opener: number): number =>
  tokens.findIndex(({ depth }, at) => at > opener && depth === tokens[opener]!.depth);

/** The index of the bracket that closes the list of configs which starts at `start`. */
function endOfList(tokens: Token[], start: number): number | undefined {
  const textAt = (at: number): string => tokens[at]?.text ?? '';
  const isContinued = (at: number): boolean => /^[.([?|&]/.test(textAt(at + 1));

  if (/^[\w$]+$/.test(textAt(start)) && !isContinued(start)) {
    const name = after(tokens, 'const', textAt(start));
    const equals = tokens.findIndex(({ text, depth }, at) => at >= name && !depth && text === '=');
    return name >= 0 && equals >= 0 && equals + 1 < start
      ? endOfList(tokens, equals + 1)
      : undefined;
  }
  // ESLint's defineConfig(), and typescript-eslint's config(), take a list or several arguments.
  const isHelper = textAt(start) === 'defineConfig';
  const isMethod = textAt(start + 1) === '.' && textAt(start + 2) === 'config';
  const opener = start + (isHelper ? 1 : isMethod ? 3 : 0);
  if (textAt(opener) !== (opener === start ? '[' : '(')) return undefined;
  if (isMethod && !/^(ts|typescript)/i.test(textAt(start))) return undefined;

  const closer = closerOf(tokens, opener);
  if (isContinued(closer)) return undefined;
  const inner = opener !== start && textAt(opener + 1) === '[' && closerOf(tokens, opener + 1);
  return inner === closer - 1 ? inner : closer;
}

function findList(tokens: Token[]): { closer: number; isModule: boolean } | undefined {
  const exported = after(tokens, 'export', 'default');
  const start = exported < 0 ? after(tokens, 'module', '.', 'exports', '=') : exported;
  const closer = start < 0 ? undefined : endOfList(tokens, start);
  return closer === undefined ? undefined : { closer, isModule: exported >= 0 };
}

/** The import and the list's new entry. */
export function linesToAdd(
  ui: readonly string[],
  { isModule = true, quote = "'", semicolon = ';' } = {},
): { header: string; entry: string } {
  const quoted = (text: string): string => quote + text.replace(/['"\\]/g, '\\$&') + quote;
  const name = quoted('@de-comp/eslint-config');
  const kit = ui.length > 0 ? `, ui: [${ui.map(quoted).join(', ')}]` : '';
  return {
    header: isModule
      ? `import { boundaries } from ${name}${semicolon}`
      : `const { boundaries } = require(${name})${semicolon}`,
    entry: `...boundaries({ gradual: true${kit} })`,
  };
}

/** Where a new line goes: after the imports that open the file, or else before its first statement. */
function placeOfHeader(source: string, tokens: Token[]): number {
  const imports = /(?<=^\uFEFF?)(?:import\b[^'"(]*['"].*|const .* = require\(.*\);?)(?:\r\n?|\n)/gm;
  const isStatement = (at: number): boolean => tokens.some((t) => t.start === at && !t.depth);
  const last = [...source.matchAll(imports)].findLast(({ index }) => isStatement(index));
  if (last) return last.index + last[0].length;
  // A comment above the first statement may be its type, so only pragmas stay above the new line.
  return /^\uFEFF?(?:(?:#!|\/\/|['"]use strict).*(?:\r\n?|\n))*/.exec(source)![0].length;
}

/** The config with the rules as its last entry, or `undefined` if its shape is not a known one. */
export function addBoundaries(source: string, ui: readonly string[]): string | undefined {
  const tokens = tokenize(source);
  const list = tokens && findList(tokens);
  // eslint-plugin-boundaries is usually imported under the same name.
  if (!list || tokens.some(({ text }) => text === 'boundaries')) return undefined;
  // Our package is an ES module, which Node before 20.19 cannot require.
  if (!list.isModule && !process.features.require_module) return undefined;

  const { header, entry } = linesToAdd(ui, {
    isModule: list.isModule,
    quote: tokens.find(({ text }) => /^['"]/.test(text))?.text[0],
    semicolon: tokens.some(({ text }) => text === ';') ? ';' : '',
  });
  const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
  const [last, closer] = [tokens[list.closer - 1]!, tokens[list.closer]!];
  const comma = ['[', '(', ','].includes(last.text) ? '' : ',';
  // It may hold a comment about the last entry.
  const gap = source.slice(last.end, closer.start);
  const [, beforeBreak, closerIndent] = /^([^]*?)(?:\r\n?|\n)([ \t]*)$/.exec(gap) ?? [];
  const step = /[\r\n]([ \t]+)[^\s*]/.exec(source)?.[1] ?? '  ';
  const addition =
    beforeBreak === undefined
      ? `${comma}${gap || (/[[(]/.test(last.text) ? '' : ' ')}${entry}`
      : `${comma}${beforeBreak}${lineEnd}${closerIndent}${step}${entry}${comma ? '' : ','}${lineEnd}${closerIndent}`;

  const edited = source.slice(0, last.end) + addition + source.slice(closer.start);
  const place = placeOfHeader(source.slice(0, last.end), tokens);
  return edited.slice(0, place) + header + lineEnd + edited.slice(place);
}
