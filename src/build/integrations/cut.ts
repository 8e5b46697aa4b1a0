/** What readers see of a code fence: the lines after `// ---cut---` and before `// ---cut-after---`. */
export function visibleCode(code: string): string {
  return code
    .replace(/^[\s\S]*^[ \t]*\/\/ ---cut---[ \t]*\r?\n/m, '')
    .replace(/\r?\n[ \t]*\/\/ ---cut-after---[\s\S]*/, '');
}
