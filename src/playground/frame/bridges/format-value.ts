import { limits } from '../../protocol/limits.ts';

const maxDepth = 3;
const maxItems = 30;

export function clip(text: string): string {
  return text.length > limits.textLength ? `${text.slice(0, limits.textLength - 1)}…` : text;
}

function joinSome<Item>(items: Iterable<Item>, size: number, show: (item: Item) => string): string {
  const shown: string[] = [];
  let length = 0;
  for (const item of items) {
    if (shown.length === maxItems || length > limits.textLength) break;
    const text = show(item);
    shown.push(text);
    length += text.length;
  }
  if (size > shown.length) shown.push(`… ${size - shown.length} more`);
  return shown.join(', ');
}

function formatObject(value: object, parents: object[]): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof RegExp) return String(value);
  if (typeof Element !== 'undefined' && value instanceof Element) return `<${value.localName}>`;
  if (parents.includes(value)) return '[circular]';
  if (parents.length >= maxDepth) return Array.isArray(value) ? '[…]' : '{…}';

  const inner = (item: unknown): string => format(item, [...parents, value]);
  const name = value.constructor?.name ?? 'Object';
  if (Array.isArray(value)) return `[${joinSome(value, value.length, inner)}]`;
  if (value instanceof Uint8Array) return `${name} [${joinSome(value, value.length, inner)}]`;
  if (value instanceof Set) return `Set { ${joinSome(value, value.size, inner)} }`;
  if (value instanceof Map) {
    return `Map { ${joinSome(value, value.size, ([k, v]) => `${inner(k)} => ${inner(v)}`)} }`;
  }
  const keys = Object.keys(value);
  const fields = joinSome(keys, keys.length, (key) => `${key}: ${inner(Reflect.get(value, key))}`);
  return `${name === 'Object' ? '' : `${name} `}${fields ? `{ ${fields} }` : '{}'}`;
}

function format(value: unknown, parents: object[]): string {
  if (typeof value === 'string') return parents.length > 0 ? JSON.stringify(clip(value)) : value;
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return formatObject(value, parents);
  } catch {
    return '[unreadable]';
  }
}

/** Any value as bounded text: cyclic, huge and hostile ones too. */
export function formatValue(value: unknown): string {
  return clip(format(value, []));
}

/** The arguments of a console call as one line, with `%s` and its kin filled in. */
export function formatArguments([first, ...rest]: unknown[]): string {
  const head =
    typeof first === 'string'
      ? clip(first).replace(/%[sdifoOc]/g, (directive) => {
          if (rest.length === 0) return directive;
          const value = rest.shift();
          return directive === '%c' ? '' : formatValue(value);
        })
      : formatValue(first);
  return clip([head, ...rest.slice(0, maxItems).map(formatValue)].join(' '));
}
