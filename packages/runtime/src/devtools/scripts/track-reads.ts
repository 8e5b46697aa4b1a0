import { isObservable } from 'rxjs';

/** One use of an object: a property that was read, or a method that was called. */
export interface Read {
  /** The keys that lead to it. None, if the object is itself a function or a stream. */
  readonly path: readonly string[];
  readonly isMethod: boolean;
  /** The property's value, or the method's result. */
  readonly value: unknown;
}

/**
 * Reports each use of `object`, so that a test can stand in for it.
 *
 * @param original What `object` wraps. A member that differs from its own is a group of methods.
 */
export function trackReads<Value>(
  object: Value,
  original: unknown,
  onRead: (read: Read) => void,
  path: readonly string[] = [],
): Value {
  if (typeof object === 'function') {
    return ((...args: unknown[]) => {
      const value: unknown = object.apply(original, args);
      onRead({ path, isMethod: true, value });
      return value;
    }) as Value;
  }
  if (typeof object !== 'object' || !object || isObservable(object)) return object;

  // Cached, so that a member is the same each time that it is read.
  const members = new Map<string, { value: unknown; tracked: unknown }>();
  function get(target: object, key: string | symbol): unknown {
    const value: unknown = Reflect.get(target, key);
    if (typeof key === 'symbol' || key in Object.prototype) return value;
    const own: unknown = Reflect.get(original as object, key);
    const isMethod = typeof value === 'function';
    const isGroup = !Object.is(value, own) && !isAsync(value);
    if (!isMethod && !isGroup) {
      onRead({ path: [...path, key], isMethod, value });
      return value;
    }
    if (members.get(key)?.value !== value) {
      const tracked = trackReads(value, isMethod ? original : own, onRead, [...path, key]);
      members.set(key, { value, tracked });
    }
    return members.get(key)?.tracked;
  }
  // A Proxy may not replace the members of a frozen target, but it may those of its child.
  const target: object = Object.isFrozen(object) ? Object.create(object) : object;
  return new Proxy(target, { get }) as Value;
}

export function isAsync(value: unknown): boolean {
  return isObservable(value) || value instanceof Promise;
}
