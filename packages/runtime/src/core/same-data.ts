import { isPlain } from './shallow-equal.js';

/** Deeper values count as different, which keeps the comparison off the end of the stack. */
const maxDepth = 200;

/**
 * Compares plain objects, arrays, Dates, Maps and Sets by content, and anything else by identity.
 * It skips the parts that two states share, so it costs about as much as the change between them.
 *
 * @param readInstance Turns an instance of a class into data, so that it is compared by content too.
 */
export function isSameData(
  first: unknown,
  second: unknown,
  readInstance?: (instance: object) => unknown,
): boolean {
  const visited = new Map<unknown, unknown>();

  function compare(a: unknown, b: unknown, depth: number): boolean {
    if (Object.is(a, b)) return true;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > maxDepth)
      return false;
    // A pair that is met again is part of a cycle, or has been found equal already.
    if (visited.get(a) === b) return true;
    visited.set(a, b);
    if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
    if ((a instanceof Map && b instanceof Map) || (a instanceof Set && b instanceof Set)) {
      return compare([...a], [...b], depth);
    }
    if (Array.isArray(a) && Array.isArray(b)) {
      const differsAt = (item: unknown, index: number): boolean =>
        !compare(item, b[index], depth + 1);
      return a.length === b.length && a.findIndex(differsAt) < 0;
    }
    if (Array.isArray(a) || Array.isArray(b)) return false;
    if (!isPlain(a) || !isPlain(b)) {
      return !!readInstance && compare(readInstance(a), readInstance(b), depth);
    }
    const keys = Reflect.ownKeys(a) as string[];
    return (
      keys.length === Reflect.ownKeys(b).length &&
      keys.every((key) => key in b && compare(a[key], b[key], depth + 1))
    );
  }

  return compare(first, second, 0);
}
