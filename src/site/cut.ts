/** The part of a code fence that readers see: what follows its `// ---cut---` line, if it has one. */
export function afterCut(code: string): string {
  return code.replace(/^[\s\S]*^[ \t]*\/\/ ---cut---[ \t]*\r?\n/m, '');
}
