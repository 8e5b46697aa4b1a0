import { isPlain } from './shallow-equal.js';

/** What is frozen already or must stay mutable. Parts that states share are walked only once. */
const skipped = /* @__PURE__ */ new WeakSet<object>();

/** Visits `root` and the plain objects and arrays in it. `visit` returns whether to look inside. */
function walk(root: unknown, visit: (value: object) => boolean): void {
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (!isPlain(value) || isElementOrModule(value) || !visit(value)) continue;
    // Descriptors, so that no getter runs.
    for (const member of Object.values(Object.getOwnPropertyDescriptors(value))) {
      pending.push(member.value);
    }
  }
}

/** React writes to its elements in development, and a module's exports belong to all importers. */
function isElementOrModule(value: object): boolean {
  return '$$typeof' in value || '__esModule' in value || Symbol.toStringTag in value;
}

/** `useRef` leaves no mark, so a ref is known by its shape. A whole state is one only if sealed. */
function isRef(value: object, isRoot: boolean): boolean {
  if (!('current' in value) || Object.keys(value).length > 1) return false;
  return !isRoot || Object.isSealed(value);
}

/** Deeply freezes the plain objects and arrays of a state or an Action. Development only. */
export function freeze(root: unknown): void {
  walk(root, (value) => {
    if (skipped.has(value) || isRef(value, value === root)) return false;
    skipped.add(value);
    try {
      Object.freeze(value);
      return true;
    } catch {
      // Some Proxies refuse to be frozen. They belong to a library, and so do their contents.
      return false;
    }
  });
}

export function exemptFromFreezing(root: unknown): void {
  const visited = new Set<object>();
  walk(root, (value) => {
    if (visited.has(value)) return false;
    visited.add(value);
    skipped.add(value);
    return true;
  });
}
