import { isPlain } from '../core/shallow-equal.js';
import { contentOf, isError, tagOf } from './content-of.js';

/** An asymmetric matcher of Vitest or Jest, such as `expect.objectContaining({ status: 'ready' })`. */
export interface Matcher {
  /** Whether `value` is acceptable. */
  asymmetricMatch(value: unknown): boolean;
}

/** A value to compare deeply, or a {@link Matcher}. */
export type Expected<Value> = Value | Matcher;

type Compare = (expected: unknown, actual: unknown) => boolean;

export function isMatcher(value: unknown): value is Matcher {
  return typeof (value as Partial<Matcher> | undefined)?.asymmetricMatch === 'function';
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** The enumerable keys of either object, symbols included. */
export function keysOfBoth(first: object, second: object): (string | symbol)[] {
  return Reflect.ownKeys({ ...first, ...second });
}

/** Reads an own property only, so that a key such as `constructor` is compared like any other. */
export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key) && Reflect.get(object, key);
}

export function haveSameClass(first: object, second: object): boolean {
  if (tagOf(first) !== tagOf(second)) return false;
  if (isPlain(first) && isPlain(second)) return true;
  if (Object.getPrototypeOf(first) === Object.getPrototypeOf(second)) return true;
  // Jest runs tests in a realm of their own, with its own Error, Map and Date.
  const isOtherRealm = first instanceof Object !== second instanceof Object;
  return isOtherRealm && first.constructor?.name === second.constructor?.name;
}

/**
 * Deep equality. As in `toEqual`, a property that is `undefined` counts as absent. An object whose
 * content cannot be read, such as a Promise or a Blob, equals only itself.
 */
export function matches(expectedRoot: unknown, actualRoot: unknown): boolean {
  /** The pairs that are being compared further up, which a cycle leads back to. */
  const ancestors: [object, object][] = [];

  const compare: Compare = (expected, actual) => {
    if (Object.is(expected, actual)) return true;
    if (isMatcher(expected)) return expected.asymmetricMatch(actual);
    if (!isObject(expected) || !isObject(actual) || !haveSameClass(expected, actual)) return false;
    if (ancestors.some(([a, b]) => a === expected && b === actual)) return true;
    ancestors.push([expected, actual]);
    const isSame =
      haveSameContent(expected, actual, compare) && haveSameProperties(expected, actual, compare);
    ancestors.pop();
    return isSame;
  };
  return compare(expectedRoot, actualRoot);
}

function haveSameProperties(expected: object, actual: object, compare: Compare): boolean {
  // A typed array's items are part of its content.
  if (ArrayBuffer.isView(expected)) return true;
  return keysOfBoth(expected, actual).every(
    (key) =>
      (key === 'stack' && isError(expected)) ||
      compare(ownValue(expected, key), ownValue(actual, key)),
  );
}

function haveSameContent(expected: object, actual: object, compare: Compare): boolean {
  if (Array.isArray(expected) && expected.length !== (actual as unknown[]).length) return false;
  if (isPlain(expected)) return true;
  const [wanted, found] = [contentOf(expected), contentOf(actual)];
  if (!wanted || !found) return false;
  const isUnordered = ['Map', 'Set'].includes(tagOf(expected));
  if (!isUnordered) return compare(wanted, found);
  return canPairUp(wanted.items as unknown[], found.items as unknown[], compare);
}

/** Whether each expected item can have an actual item of its own. A matcher may fit several. */
function canPairUp(expected: unknown[], actual: unknown[], compare: Compare): boolean {
  if (expected.length !== actual.length) return false;
  /** For each index in `actual` that is taken, the index in `expected` that took it. */
  const takenBy = new Map<number, number>();

  function assign(index: number, tried: Set<number>): boolean {
    // It starts at the same index, so two lists in the same order take linear time.
    for (let offset = 0; offset < actual.length; offset++) {
      const candidate = (index + offset) % actual.length;
      if (tried.has(candidate) || !compare(expected[index], actual[candidate])) continue;
      tried.add(candidate);
      const rival = takenBy.get(candidate);
      if (rival !== undefined && !assign(rival, tried)) continue;
      takenBy.set(candidate, index);
      return true;
    }
    return false;
  }
  return expected.every((_, index) => assign(index, new Set()));
}
