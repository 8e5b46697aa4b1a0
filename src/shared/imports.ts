const importClause = /\b(?:from|import)\s*['"]([^'"\n]+)['"]/g;

/** What a TypeScript or CSS file imports, types included. It reads text, so it may over-report. */
export function importedSpecifiers(text: string): string[] {
  return Array.from(text.matchAll(importClause), (match) => match[1] ?? '');
}
