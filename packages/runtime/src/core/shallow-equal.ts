/** Whether a value is an array or an object literal, as opposed to an instance of a class. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  // The prototype's depth and not its identity, so that objects from another frame count too.
  return Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/**
 * Compares plain objects and arrays one level deep, and anything else by identity.
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether they are the same value, or have the same keys with the same values by
 *   `Object.is`.
 * @example
 * ```ts
 * shallowEqual({ unit: 'celsius' }, { unit: 'celsius' }); // true
 * shallowEqual(new Date(0), new Date(0)); // false
 * ```
 */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a)) {
    return a.length === b.length && [...a].every((item, index) => Object.is(item, b[index]));
  }
  return (
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
  );
}
