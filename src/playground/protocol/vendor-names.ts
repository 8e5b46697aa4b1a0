/** React's modules. A frame has one instance of each, for all of its runs. */
export const reactNames = [
  'react',
  'react/jsx-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
];

/** Each run gets new instances of these, so that no state carries over. */
export const libraryNames = [
  '@de-comp/runtime',
  '@de-comp/runtime/react',
  '@de-comp/runtime/testing',
  '@de-comp/runtime/testing/react',
  '@de-comp/runtime/persistence',
  '@de-comp/runtime/replay',
  '@de-comp/runtime/query',
  '@de-comp/runtime/devtools',
  'rxjs',
  'valibot',
  'intl-messageformat',
  'react-router',
  '@tanstack/query-core',
  '@reduxjs/toolkit',
  '@reduxjs/toolkit/query/react',
  'react-redux',
  'hono',
  'hono/streaming',
  'hono/body-limit',
  'eventsource-parser',
  'micromark',
  'todomvc-app-css/index.css',
  'todomvc-common/base.css',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
  'fast-check',
];

/** What code in the playground may import, beside its workspace packages. */
export const vendorNames = [...libraryNames, 'vitest', ...reactNames];

/** The inspector's frame side. It is a vendor module so that it sees the example's own runtime. */
export const inspectorName = '#inspector';

/** The vendor modules that must be loaded before any run. */
export const alwaysNeeded = ['react/jsx-runtime', 'react-dom/client', inspectorName];

/** The devtools without their panel, which is most of their size. */
export const recordRequestsName = '#record-requests';

/** The vendor module for an import of these names. With no names, it may read any export. */
export function vendorFor(library: string, names: readonly string[]): string {
  const isEnough = library === '@de-comp/runtime/devtools' && names.join() === 'recordRequests';
  return isEnough ? recordRequestsName : library;
}
