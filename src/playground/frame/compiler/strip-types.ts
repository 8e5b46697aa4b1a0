import { transform } from 'sucrase';
// Sucrase does not export its parser, but using it saves the download of a second one.
import { parse, type File } from 'sucrase/dist/esm/parser/index.js';
import { TokenType } from 'sucrase/dist/esm/parser/tokenizer/types.js';
import { lineAt, SourceFault } from './source-fault.ts';

type Token = File['tokens'][number];

const parameterModifiers = ['public', 'protected', 'private', 'readonly', 'override'];

/** Sucrase drops a namespace as if it were a type, even when it holds values. */
function refuseNamespaces(source: string, tokens: Token[], textOf: (at: number) => string): void {
  tokens.forEach(({ isType, start }, at) => {
    const isKeyword = isType && ['namespace', 'module'].includes(textOf(at));
    if (isKeyword && tokens[at + 1]?.type === TokenType.name && textOf(at - 1) !== 'declare') {
      const message = 'A namespace needs TypeScript’s compiler, which could not be loaded.';
      throw new SourceFault(message, lineAt(source, start));
    }
  });
}

/** Sucrase does not compare a closing tag's name with the opening one's. */
function checkClosingTags(source: string, tokens: Token[], textOf: (at: number) => string): void {
  function nameFrom(at: number): string {
    if (tokens[at]?.type !== TokenType.jsxName) return '';
    const separator = textOf(at + 1);
    return textOf(at) + (['.', ':'].includes(separator) ? separator + nameFrom(at + 2) : '');
  }

  const open: string[] = [];
  tokens.forEach(({ type, start }, at) => {
    if (type === TokenType.jsxTagEnd && tokens[at - 1]?.type === TokenType.slash) {
      // A slash that follows `<` is a closing fragment, which is handled below.
      if (tokens[at - 2]?.type !== TokenType.jsxTagStart) open.pop();
    } else if (type === TokenType.jsxTagStart) {
      if (tokens[at + 1]?.type !== TokenType.slash) return void open.push(nameFrom(at + 1));
      const [expected, found] = [open.pop(), nameFrom(at + 2)];
      if (expected === found) return;
      throw new SourceFault(
        `Expected </${expected}>, but found </${found}>.`,
        lineAt(source, start),
      );
    }
  });
}

/** TypeScript makes `constructor(private a)` the class's first field. Sucrase only assigns it. */
function declareParameterProperties(
  source: string,
  tokens: Token[],
  textOf: (at: number) => string,
): string {
  const fields = new Map<Token, string>();
  tokens.forEach((token, at) => {
    const parameters = tokens[at + 1];
    if (token.isType || textOf(at) !== 'constructor' || parameters?.type !== TokenType.parenL)
      return;
    const body = tokens.find(
      ({ type, contextId }) => type === TokenType.braceL && contextId === token.contextId,
    );
    if (token.contextId === null || !body) return;

    // The parentheses and the commas between parameters share a context.
    for (let next = at + 1; next < tokens.length; next++) {
      if (tokens[next]?.contextId !== parameters.contextId) continue;
      if (tokens[next]?.type === TokenType.parenR) break;
      let name = next + 1;
      while (tokens[name]?.type !== TokenType.name && parameterModifiers.includes(textOf(name)))
        name++;
      if (name > next + 1) fields.set(body, `${fields.get(body) ?? ''}${textOf(name)};`);
    }
  });
  return [...fields]
    .sort(([a], [b]) => b.end - a.end)
    .reduce((text, [{ end }, names]) => text.slice(0, end) + names + text.slice(end), source);
}

const options = {
  jsxRuntime: 'automatic',
  production: true,
  disableESTransforms: true,
  keepUnusedImports: true,
} as const;

/** Turns TypeScript into an ES module with the same lines. Throws for what Sucrase gets wrong. */
export function stripTypes(source: string, hasJsx: boolean): string {
  const { tokens } = parse(source, hasJsx, true, false);
  const textOf = (at: number): string => source.slice(tokens[at]?.start ?? 0, tokens[at]?.end ?? 0);
  refuseNamespaces(source, tokens, textOf);
  checkClosingTags(source, tokens, textOf);
  const declared = declareParameterProperties(source, tokens, textOf);
  return transform(declared, {
    ...options,
    transforms: hasJsx ? ['typescript', 'jsx'] : ['typescript'],
  }).code;
}

export function compileJsx(code: string): string {
  return transform(code, { ...options, transforms: ['jsx'] }).code;
}
