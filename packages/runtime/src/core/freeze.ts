import { isPlain } from './shallow-equal.js';

declare const process: { env: { NODE_ENV?: string } };

let frozen: WeakSet<object> | undefined;

function deepFreeze(root: unknown): void {
  // What an earlier state shares with this one is not walked again.
  frozen ??= new WeakSet();
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    // React writes to its elements in development.
    if (!isPlain(value) || frozen.has(value) || '$$typeof' in value) continue;
    frozen.add(Object.freeze(value));
    for (const member of Object.values(Object.getOwnPropertyDescriptors(value))) {
      pending.push(member.value);
    }
  }
}

/** Deeply freezes plain objects and arrays. Only development builds have it. */
export const freeze: ((value: unknown) => void) | undefined = (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return deepFreeze;
  } catch {
    // A browser with no bundler has no `process`, and counts as production.
  }
  return undefined;
})();
