/** Compares by content, class instances included. Functions are compared by identity. */
export function looksEqual(a: unknown, b: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (seen.get(a) === b) return true;
  seen.set(a, b);
  if (a instanceof Date || a instanceof RegExp || a instanceof URL || a instanceof Error) {
    return a instanceof Date ? Object.is(+a, +b) : String(a) === String(b);
  }
  if (a instanceof Map || a instanceof Set) {
    return looksEqual(Array.from<unknown>(a), Array.from(b as never), seen);
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && looksEqual(a[key], b[key], seen))
  );
}

/** Whether each field of `state` has the value that it has in `first` or the one in `second`. */
export function isMixOf(state: unknown, first: unknown, second: unknown): boolean {
  if (looksEqual(state, first) || looksEqual(state, second)) return true;
  if (!isRecord(state) || !isRecord(first) || !isRecord(second)) return false;
  return Object.keys({ ...first, ...state }).every(
    (key) => looksEqual(state[key], first[key]) || looksEqual(state[key], second[key]),
  );
}

/**
 * Whether `next` differs from `before` only where `again`, which the same code made, differs too.
 * Those parts are random or depend on the time.
 */
export function differsOnlyByChance(
  before: unknown,
  again: unknown,
  next: unknown,
  depth = 0,
): boolean {
  if (looksEqual(before, next)) return true;
  if (looksEqual(before, again)) return false;
  if (!isObject(before) || !isObject(again) || !isObject(next) || depth > 10) return true;
  return Object.keys({ ...before, ...next }).every((key) =>
    differsOnlyByChance(before[key], again[key], next[key], depth + 1),
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.keys(value).length > 0 && !Array.isArray(value);
}
