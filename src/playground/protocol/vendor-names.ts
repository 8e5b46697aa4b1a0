/** React's modules. Each is built twice: for production and for development. */
export const reactNames = [
  'react',
  'react/jsx-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
];

export const libraryNames = [
  '@de-comp/runtime',
  '@de-comp/runtime/react',
  '@de-comp/runtime/testing',
  '@de-comp/runtime/persistence',
  '@de-comp/runtime/replay',
  '@de-comp/runtime/devtools',
  'rxjs',
  'valibot',
  'intl-messageformat',
  'react-router',
  '@tanstack/query-core',
  'hono',
  'hono/streaming',
  'hono/body-limit',
  'eventsource-parser',
  'todomvc-app-css/index.css',
  'todomvc-common/base.css',
  '@testing-library/dom',
  '@testing-library/user-event',
];

/** What code in the playground may import, beside its workspace packages. */
export const vendorNames = [...libraryNames, ...reactNames];

/** The inspector's frame side. It is a vendor module so that it sees the example's own runtime. */
export const inspectorName = '#inspector';
