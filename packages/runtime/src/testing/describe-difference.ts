import { isPlain } from '../core/shallow-equal.js';
import { isMatcher, isObject, matches } from './matches.js';

const mostLines = 40;
const longestValue = 300;
const deepest = 6;

function print(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (Object.is(value, -0)) return '-0';
  if (!isObject(value) || value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (depth >= deepest) return '…';
  const inner = (member: unknown): string => print(member, depth + 1);
  if (isMatcher(value)) return `${String(value)} ${inner(value.sample ?? [])}`;
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  if (value instanceof Map || value instanceof Set) {
    return `${value.constructor.name} ${inner([...value])}`;
  }
  const members = Object.entries(value).map(([key, member]) => `${key}: ${inner(member)}`);
  const name = isPlain(value) ? '' : `${(value as object).constructor.name} `;
  return `${name}{ ${members.join(', ')} }`;
}

function printShort(value: unknown): string {
  const text = print(value);
  return text.length > longestValue ? `${text.slice(0, longestValue)}…` : text;
}

/** The innermost places where two values differ, so that a large state does not hide the point. */
function* differences(
  path: string,
  expected: unknown,
  actual: unknown,
  depth = 0,
): Generator<string> {
  if (matches(expected, actual)) return;
  const canDescend =
    depth < deepest &&
    !isMatcher(expected) &&
    isPlain(expected) &&
    isPlain(actual) &&
    Array.isArray(expected) === Array.isArray(actual) &&
    (!Array.isArray(expected) || expected.length === actual.length);
  if (!canDescend) {
    yield `  - ${path}: ${printShort(expected)}`;
    yield `  + ${path}: ${printShort(actual)}`;
    return;
  }
  for (const key of Object.keys({ ...expected, ...actual })) {
    const step = Array.isArray(expected) ? `[${key}]` : `.${key}`;
    yield* differences(path + step, expected[key], actual[key], depth + 1);
  }
}

/** A diff of two lists, or `undefined` if they match. */
export function describeDifference(
  name: string,
  expected: readonly unknown[],
  actual: readonly unknown[],
): string | undefined {
  if (matches(expected, actual)) return undefined;
  const firstWrong = expected.findIndex((item, index) => !matches(item, actual[index]));
  const start = Math.max(0, (firstWrong < 0 ? expected.length : firstWrong) - 3);
  const end = Math.max(expected.length, actual.length);
  const lines: string[] = [];
  for (let index = start; index < end && lines.length <= mostLines; index++) {
    const path = `${name}[${index}]`;
    if (index >= actual.length) lines.push(`  - ${path}: ${printShort(expected[index])}`);
    else if (index >= expected.length) lines.push(`  + ${path}: ${printShort(actual[index])}`);
    else if (matches(expected[index], actual[index]))
      lines.push(`    ${path}: ${printShort(actual[index])}`);
    else lines.push(...differences(path, expected[index], actual[index]));
  }
  if (lines.length > mostLines) lines.splice(mostLines, Infinity, '    …');
  return [`${name}: expected ${expected.length} (-), received ${actual.length} (+)`, ...lines].join(
    '\n',
  );
}
