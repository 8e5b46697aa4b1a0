import { isPlain } from '../core/shallow-equal.js';
import { isMatcher, keysOfBoth, matches, ownValue } from './matches.js';
import { maxDepth, print } from './print.js';

const maxLines = 40;

/** The innermost places where two values differ, so that a large state does not hide the point. */
function* differences(
  path: string,
  expected: unknown,
  actual: unknown,
  depth = 0,
): Generator<string> {
  if (matches(expected, actual)) return;
  const canDescend =
    depth < maxDepth &&
    !isMatcher(expected) &&
    isPlain(expected) &&
    isPlain(actual) &&
    Array.isArray(expected) === Array.isArray(actual) &&
    (!Array.isArray(expected) || expected.length === actual.length);
  if (!canDescend) {
    const [wanted, found] = [print(expected), print(actual)];
    yield `  - ${path}: ${wanted}`;
    yield `  + ${path}: ${found}`;
    if (wanted === found && !found.endsWith('…')) {
      yield '    They print alike, but a function, or an object whose content cannot be read, equals only itself. Use a matcher such as expect.any().';
    }
    return;
  }
  for (const key of keysOfBoth(expected, actual)) {
    const step = Array.isArray(expected) ? `[${String(key)}]` : `.${String(key)}`;
    yield* differences(path + step, ownValue(expected, key), ownValue(actual, key), depth + 1);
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
  for (let index = start; index < end && lines.length <= maxLines; index++) {
    const path = `${name}[${index}]`;
    if (index >= actual.length) lines.push(`  - ${path}: ${print(expected[index])}`);
    else if (index >= expected.length) lines.push(`  + ${path}: ${print(actual[index])}`);
    else if (matches(expected[index], actual[index]))
      lines.push(`    ${path}: ${print(actual[index])}`);
    else lines.push(...differences(path, expected[index], actual[index]));
  }
  if (lines.length > maxLines) lines.splice(maxLines, Infinity, '    …');
  return [`${name}: expected ${expected.length} (-), received ${actual.length} (+)`, ...lines].join(
    '\n',
  );
}
