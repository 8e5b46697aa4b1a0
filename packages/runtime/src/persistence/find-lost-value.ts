import { isPlain } from '../core/shallow-equal.js';

function isJsonPrimitive(value: unknown): boolean {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an instance of ${value.constructor?.name}`;
}

/** Whether a schema or `merge` has rebuilt a value that JSON has no form for, such as a Date. */
function isRebuilt(value: unknown, readBack: unknown): boolean {
  if (typeof value !== 'object' || typeof readBack !== 'object' || !value || !readBack) {
    return Object.is(value, readBack);
  }
  if (Object.getPrototypeOf(value) !== Object.getPrototypeOf(readBack)) return false;
  if ('toJSON' in value) return JSON.stringify(value) === JSON.stringify(readBack);
  // A Map, a RegExp or an Error keeps its content where JSON does not look.
  const isOrdinary = Object.prototype.toString.call(value) === '[object Object]';
  if (!isOrdinary && !ArrayBuffer.isView(value)) return false;
  return !findLostValue({ ...value }, { ...readBack });
}

/**
 * Finds a part of `value` that JSON cannot hold, and that is missing or different in `readBack`.
 * What a schema does to plain JSON, such as trimming a string, is the app's choice and no loss.
 *
 * @returns The part's description and path, or `undefined` if nothing is lost.
 */
export function findLostValue(
  value: unknown,
  readBack: unknown,
  path = 'state',
): string | undefined {
  if (isJsonPrimitive(value)) return undefined;
  if (!isPlain(value))
    return isRebuilt(value, readBack) ? undefined : `${describe(value)} at ${path}`;

  const members = (readBack ?? {}) as Record<string, unknown>;
  const isArray = Array.isArray(value);
  const keys = isArray ? Array.from(value.keys(), String) : Object.keys(value);
  if (Reflect.ownKeys({ ...value }).length > keys.length) {
    return `${isArray ? "an array's named property" : 'a symbol key'} at ${path}`;
  }
  for (const key of keys) {
    // JSON leaves out a property that is `undefined`, and a missing one reads the same.
    if (value[key] === undefined && !isArray) continue;
    const lost = findLostValue(value[key], members[key], `${path}.${key}`);
    if (lost) return lost;
  }
  return undefined;
}
