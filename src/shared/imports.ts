const importClause = /\b(?:from|import(?:\s*\()?)\s*['"]([^'"\n]+)['"]/;
const comment = /\/\/.*|\/\*[^]*?\*\//;
const string = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/;

// Comments and strings are matched only so that what is inside them is skipped.
const token = new RegExp(
  [importClause, comment, string].map(({ source }) => source).join('|'),
  'g',
);

/** What a TypeScript or CSS file imports, types included. JSX text may be taken for an import. */
export function importedSpecifiers(text: string): string[] {
  return Array.from(text.matchAll(token)).flatMap((match) => match[1] ?? []);
}
