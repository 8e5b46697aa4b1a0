import { isPlain } from '../core/shallow-equal.js';

/** An asymmetric matcher of Vitest or Jest, such as `expect.objectContaining({ status: 'ready' })`. */
export interface Matcher {
  /** Whether `value` is acceptable. */
  asymmetricMatch(value: unknown): boolean;
}

/** A value to compare deeply, or a {@link Matcher}. */
export type Expected<Value> = Value | Matcher;

export function isMatcher(value: unknown): value is Matcher {
  return typeof (value as Partial<Matcher> | undefined)?.asymmetricMatch === 'function';
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Deep equality. As in `toEqual`, a property that is `undefined` counts as absent. */
export function matches(
  expected: unknown,
  actual: unknown,
  ancestors: readonly [unknown, unknown][] = [],
): boolean {
  if (isMatcher(expected)) return expected.asymmetricMatch(actual);
  if (Object.is(expected, actual)) return true;
  if (!isObject(expected) || !isObject(actual)) return false;
  if (ancestors.some(([a, b]) => a === expected && b === actual)) return true;
  const same = (a: unknown, b: unknown): boolean =>
    matches(a, b, [...ancestors, [expected, actual]]);

  if (expected instanceof Error) {
    return (
      actual instanceof expected.constructor &&
      expected.message === (actual as Record<string, unknown>).message
    );
  }
  if (Array.isArray(expected) !== Array.isArray(actual)) return false;
  if (Array.isArray(expected) && expected.length !== actual.length) return false;
  if (!isPlain(expected) || !isPlain(actual)) {
    if (Object.getPrototypeOf(expected) !== Object.getPrototypeOf(actual)) return false;
  }
  if (expected instanceof Date) return Object.is(Number(expected), Number(actual));
  if (expected instanceof RegExp || expected instanceof URL) return `${expected}` === `${actual}`;
  if (expected instanceof Map || expected instanceof Set) {
    return sameInAnyOrder([...expected], [...(actual as unknown as Iterable<unknown>)], same);
  }
  return Object.keys({ ...expected, ...actual }).every((key) => same(expected[key], actual[key]));
}

function sameInAnyOrder(
  expected: unknown[],
  unclaimed: unknown[],
  same: (a: unknown, b: unknown) => boolean,
): boolean {
  for (const item of expected) {
    const index = unclaimed.findIndex((candidate) => same(item, candidate));
    if (index < 0) return false;
    unclaimed.splice(index, 1);
  }
  return unclaimed.length === 0;
}
