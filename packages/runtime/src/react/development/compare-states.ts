import { isSameData } from '../../core/same-data.js';

/** Compares by content, class instances included. Functions are compared by identity. */
export function looksEqual(a: unknown, b: unknown): boolean {
  return isSameData(a, b, (instance) => [
    instance.constructor,
    [RegExp, URL, Error].some((type) => instance instanceof type)
      ? String(instance)
      : { ...instance },
  ]);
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
