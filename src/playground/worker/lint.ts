// The lint package's own rules, run by ESLint's browser build.
import { inMemory } from '@de-comp/eslint-config/browser';
import { analyze } from '@typescript-eslint/scope-manager';
import { astConverter } from '@typescript-eslint/typescript-estree/use-at-your-own-risk';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { Linter as ESLintLinter } from 'eslint';
import { Linter } from 'eslint/universal';
import ts from 'typescript';
import type { Files } from '../../shared/example.ts';
import type { Diagnostic } from '../protocol/worker-api.ts';

/** The only settings that the converter reads. */
const conversion = {
  range: true,
  loc: true,
  tokens: true,
  comment: true,
  suppressDeprecatedPropertyWarnings: true,
} as unknown as Parameters<typeof astConverter>[1];

/** typescript-eslint's parser without its project loading, which needs a disk. */
const parser = {
  parseForESLint(text: string, { filePath }: { filePath: string }): object {
    const source = ts.createSourceFile(filePath, text, ts.ScriptTarget.Latest, true);
    const { estree: ast } = astConverter(source, conversion, false);
    return { ast, visitorKeys, scopeManager: analyze(ast, { sourceType: 'module', lib: [] }) };
  },
};

/** Returns a function that finds where one of `getFiles()` breaks the boundary rules. */
export function createLinter(getFiles: () => Files): (path: string) => Diagnostic[] {
  const boundaries = inMemory(getFiles);
  const linter = new Linter({ cwd: '/' });
  // The same as eslint.config.js has for examples/.
  const config: ESLintLinter.Config[] = [
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser } },
    ...boundaries(),
    ...boundaries({ root: '{lessons,recipes}/*', structure: 'folders' }),
    {
      files: ['lessons/**'],
      ignores: ['lessons/localization-*/**'],
      rules: { 'de-comp/no-literal-text': 'off' },
    },
  ];

  return (path) => {
    const text = getFiles()[path] ?? '';
    const lineEnds = Array.from(text.matchAll(/[\n\u2028\u2029]/g), ({ index }) => index);
    const offset = (line: number, column: number): number => (lineEnds[line - 2] ?? -1) + column;
    return linter
      .verify(text, config, `/${path}`)
      .flatMap(({ ruleId, message, line, column, endLine = line, endColumn = column }) => {
        // TypeScript reports syntax errors, which have no rule.
        if (!ruleId?.startsWith('de-comp/')) return [];
        const span = { from: offset(line, column), to: offset(endLine, endColumn) };
        return { path, line, message, rule: ruleId, ...span };
      });
  };
}
