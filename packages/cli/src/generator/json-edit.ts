// Adds to JSON text without touching the rest of it. jsonc-parser finds the place; its own `modify`
// is not used, because it also reformats the neighbouring entry.
import { parseTree, type Node } from 'jsonc-parser';

/** JSON allows duplicate keys, and the last one wins. */
function child(object: Node, key: string): Node | undefined {
  return object.children?.findLast((property) => property.children?.[0]?.value === key)
    ?.children?.[1];
}

function insert(text: string, container: Node, depth: number, addition: object): string {
  const lineEnd = /\r\n?|\n/.exec(text.trim())?.[0] ?? '';
  const indent = /[\r\n]([ \t]*)"/.exec(text)?.[1] ?? (lineEnd && '  ');
  const start = container.offset + 1;
  const close = container.offset + container.length - 1;
  const last = container.children?.at(-1);
  const isOneLine = !lineEnd || (last && !/[\r\n]/.test(text.slice(start, close)));
  const newLine = (level: number): string => lineEnd + indent.repeat(level);

  // The addition without its outer brackets, laid out like the container: inline or indented.
  const entry = isOneLine
    ? JSON.stringify(addition, null, text.includes('": ') ? 1 : 0)
        .slice(1, -1)
        .replace(/\n */g, ' ')
        .trimEnd()
    : JSON.stringify(addition, null, '\t')
        .slice(1, -2)
        .replace(/\n(\t*)/g, (_, tabs: string) => newLine(depth + tabs.length));

  if (!last) return text.slice(0, start) + entry + newLine(depth) + text.slice(close);
  const end = last.offset + last.length;
  return `${text.slice(0, end)},${entry}${text.slice(end)}`;
}

/**
 * Appends the entries of `addition`, an object or an array, to the container at `path`, which is
 * created if it is missing. Indentation, line ends and a byte-order mark stay as they are.
 */
export function appendJson(text: string, path: readonly string[], addition: object): string {
  // Replacing the byte-order mark with a space keeps the offsets correct.
  let container = parseTree(text.replace(/^\uFEFF/, ' '))!;
  for (const [depth, key] of path.entries()) {
    const next = child(container, key);
    if (!next) {
      const nested = path.slice(depth).reduceRight((inner, name) => ({ [name]: inner }), addition);
      return insert(text, container, depth, nested);
    }
    container = next;
  }
  return insert(text, container, path.length, addition);
}
