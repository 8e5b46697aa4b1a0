// Next.js does not run a file's importers again if the file seems to export only components. A class
// with fields but no methods seems to be one, so after an edit its importers would keep the old class.

/** The global that Next.js's dev server asks, under both Turbopack and webpack. */
interface RefreshHelpers {
  isReactRefreshBoundary?: (exports: unknown) => boolean;
}

/** Unlike a function, a class has a read-only `prototype`. */
function isOrdinaryClass(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype');
  return prototype?.writable === false && !prototype.value?.isReactComponent;
}

/** Makes an edit to a file that exports such a class reach its importers. Does nothing outside Next.js. */
export function correctRefreshBoundaries(): void {
  const helpers = (globalThis as { $RefreshHelpers$?: RefreshHelpers }).$RefreshHelpers$;
  const isBoundary = helpers?.isReactRefreshBoundary;
  if (!isBoundary) return;
  helpers.isReactRefreshBoundary = (exports) =>
    isBoundary.call(helpers, exports) &&
    ![exports, ...Object.values(exports as object)].some(isOrdinaryClass);
}
