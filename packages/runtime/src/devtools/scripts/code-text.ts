// The only ways in which an app's text gets into generated code.

/** Invisible characters, and the marks that tools look for anywhere in a file, even in a string. */
const unsafeInString =
  /[\u2028\u2029\u202a-\u202e\u2066-\u2069]|@(?=vitest|jest|module-tag)|#(?= ?source)/g;
const lineWidth = 72;

export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))
    .replace(unsafeInString, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${escaped}'`;
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

export function writeKey(key: string): string {
  // Written plainly or in quotes, this key would set the prototype.
  if (key === '__proto__') return `[${quote(key)}]`;
  return isIdentifier(key) ? key : quote(key);
}

export function writeAccess(key: string): string {
  return isIdentifier(key) ? `.${key}` : `[${quote(key)}]`;
}

/** Text that cannot end a comment or turn it into a directive. */
export function forComment(text: string): string {
  return text.replace(/[^\w .,:()[\]$/-]/g, '?');
}

export function indent(code: string): string {
  return code.replace(/^(?=.)/gm, '  ');
}

/** Items between brackets, on one line if they fit. */
export function writeList(open: string, items: readonly string[], close: string): string {
  const line = items.join(', ');
  if (line.length > lineWidth || line.includes('\n')) {
    return `${open}\n${indent(items.join(',\n'))},\n${close}`;
  }
  return open === '{' && line ? `{ ${line} }` : open + line + close;
}

/** Replaces each run such as `list[0], list[1], list[2]` with a slice. */
export function joinSlices(items: readonly string[]): string[] {
  const joined: string[] = [];
  for (let start = 0; start < items.length;) {
    const [, list, first] = /^([\w$.]+)\[(\d+)\]$/.exec(items[start]!) ?? [];
    let length = 1;
    while (list && items[start + length] === `${list}[${Number(first) + length}]`) length++;
    joined.push(
      length > 1 ? `...${list}.slice(${first}, ${Number(first) + length})` : items[start]!,
    );
    start += length;
  }
  return joined;
}
