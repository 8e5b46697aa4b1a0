// All that the runtime knows of the internals of Vite's React plugin and of Next.js's dev server.

interface DevServerGlobals {
  /** Next.js, under both Turbopack and webpack. */
  $RefreshHelpers$?: { isReactRefreshBoundary?: (exports: unknown) => boolean };
  next?: { version?: string };
  /** Vite's React plugin. */
  __registerBeforePerformReactRefresh?(listener: () => void): void;
}

const globals = globalThis as DevServerGlobals;
let hasChecked = false;

/** Unlike a function, a class has a read-only `prototype`. */
function isOrdinaryClass(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype');
  return prototype?.writable === false && !prototype.value?.isReactComponent;
}

/**
 * Next.js does not run a file's importers again if the file seems to export only components. A class
 * with fields but no methods seems to be one, so its importers would keep the old class. This makes
 * an edit to such a file reach them. It does nothing outside Next.js.
 */
export function correctRefreshBoundaries(): void {
  const helpers = globals.$RefreshHelpers$;
  const isBoundary = helpers?.isReactRefreshBoundary;
  if (!isBoundary) return;
  helpers.isReactRefreshBoundary = (exports) =>
    isBoundary.call(helpers, exports) &&
    ![exports, ...Object.values(exports as object)].some(isOrdinaryClass);
}

/**
 * Under a React whose fibers cannot be read, no provider would notice an edit, and blocs would go on
 * with their old code. Each edit then reloads the page. Call it once a provider has mounted.
 */
export function fallBackIfUnsupported(canReadFibers: boolean): void {
  if (hasChecked) return;
  hasChecked = true;
  const helpers = globals.$RefreshHelpers$;
  if (globals.next?.version && !helpers?.isReactRefreshBoundary) {
    console.warn(
      `Hot reload does not know Next.js ${globals.next.version}. Reload the page after you edit ` +
        'a class that has fields but no methods.',
    );
  }
  if (canReadFibers) return;
  globals.__registerBeforePerformReactRefresh?.(() => location.reload());
  // Next.js reloads the page when an edited file is no longer a boundary.
  if (helpers?.isReactRefreshBoundary) helpers.isReactRefreshBoundary = () => false;
}
