import { languageOf } from '../../../shared/syntax.ts';
import type { Span } from '../../protocol/worker-api.ts';
import type { ExamplePackage, Files } from '../../../shared/example.ts';
import { resolveImport } from '../../protocol/resolve.ts';

/** An import's specifier, and its span without the quotes. */
export interface ImportSpan extends Span {
  readonly specifier: string;
}

const beforeSpecifier =
  /(?<![\w$.])(from|import\s*\(?|import\s+url\(|vi\.(mock|importActual)\s*\()\s*$/;

const stringNodes = new Set(['String', 'StringLiteral', 'ParenthesizedContent']);

/**
 * The imports of a TypeScript or CSS file. The editor's parser finds the strings and comments. Its
 * statements are not used, because its grammar lacks some forms, such as `export type * from`.
 */
export function findImports(path: string, text: string): ImportSpan[] {
  if (path.endsWith('.json')) return [];
  const imports: ImportSpan[] = [];
  // The code since the last string, without its comments.
  let code = '';
  let end = 0;
  languageOf(path)
    .language.parser.parse(text)
    .iterate({
      enter({ name, from, to }) {
        const isString = stringNodes.has(name);
        if (!isString && !name.endsWith('Comment')) return true;
        code += text.slice(end, from);
        end = to;
        if (isString && beforeSpecifier.test(code)) {
          const quote = /['"]/.test(text.charAt(from)) ? 1 : 0;
          const span = { from: from + quote, to: to - quote };
          imports.push({ ...span, specifier: text.slice(span.from, span.to) });
        }
        if (isString) code = '';
        return false;
      },
    });
  return imports;
}

/** The file that an import refers to. Undefined for a library, or an import that does not resolve. */
export function resolveFile(
  specifier: string,
  importer: string,
  files: Files,
  packages: readonly ExamplePackage[],
): string | undefined {
  const [path = ''] = specifier.split('?');
  try {
    const target = resolveImport(path, importer, { entry: importer, files, packages }, []);
    return 'file' in target ? target.file : undefined;
  } catch {
    return undefined;
  }
}
