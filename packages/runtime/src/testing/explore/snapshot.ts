import { isPlain } from '../../core/shallow-equal.js';
import { isAsync } from '../control/hold-result.js';
import { isObject } from '../matches.js';

/** Lists everything in a value's data, so that a later list shows whether it was changed in place. */
export function snapshot(root: unknown): unknown[] {
  const parts = [root];
  const seen = new Set<unknown>();
  for (let index = 0; index < parts.length; index++) {
    const value = parts[index];
    if (!isObject(value) || seen.has(value) || ArrayBuffer.isView(value)) continue;
    seen.add(value);
    if (value instanceof Date) parts.push(value.getTime());
    else if (Array.isArray(value) || value instanceof Set)
      for (const item of value) parts.push(item);
    else if (value instanceof Map) for (const [key, item] of value) parts.push(key, item);
    else {
      const isData = isPlain(value);
      for (const key of Object.keys(value)) {
        const member: unknown = Object.getOwnPropertyDescriptor(value, key)?.value;
        // These are no data, and get patched when the same object is in an earlier reply.
        if (member === undefined || typeof member === 'function' || isAsync(member)) continue;
        // An instance may be a handle that points at the fake's store, which is meant to change.
        if (isData || !isObject(member) || Array.isArray(member)) parts.push(key, member);
      }
    }
  }
  return parts;
}

export function hasChanged(value: unknown, before: readonly unknown[]): boolean {
  const now = snapshot(value);
  return now.length !== before.length || now.some((part, index) => !Object.is(part, before[index]));
}
