import { isPlain } from '../core/shallow-equal.js';
import { contentOf, isError, tagOf } from './content-of.js';
import { isMatcher, isObject } from './matches.js';

export const maxDepth = 6;
const maxLength = 300;
const maxItems = 50;

function printMembers(members: object, depth: number): string {
  const printed = Reflect.ownKeys({ ...members })
    .slice(0, maxItems)
    .map((key) => `${String(key)}: ${printAt(Reflect.get(members, key), depth + 1)}`);
  return printed.length > 0 ? `{ ${printed.join(', ')} }` : '{}';
}

function printInstance(value: object, depth: number): string {
  const className = value.constructor?.name ?? tagOf(value);
  if (tagOf(value) === 'AbortSignal') return 'signal';
  const content = contentOf(value);
  if (isError(value)) {
    const { name, message, ...rest }: Record<string, unknown> = { ...content, ...value };
    const details = Object.keys(rest).length > 0 ? ` ${printMembers(rest, depth)}` : '';
    return `${String(name === 'Error' ? className : name)}: ${String(message)}${details}`;
  }
  if (content?.items) return `${className} ${printAt(content.items, depth)}`;
  if (content?.['toString()']) return `${className}(${String(content['toString()'])})`;
  return `${className} ${printMembers({ ...content, ...value }, depth)}`;
}

function printAt(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  if (!isObject(value) || tagOf(value) === 'RegExp') return String(value);
  if (tagOf(value) === 'Date') return `Date(${(value as unknown as Date).toJSON()})`;
  if (depth >= maxDepth) return '…';
  if (isMatcher(value)) return `${String(value)} ${printAt(value.sample ?? [], depth + 1)}`;
  if (Array.isArray(value)) {
    return `[${Array.from(value.slice(0, maxLength), (item) => printAt(item, depth + 1)).join(', ')}]`;
  }
  return isPlain(value) ? printMembers(value, depth) : printInstance(value, depth);
}

/** A value as one short line of text. */
export function print(value: unknown): string {
  const text = printAt(value, 0);
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}
