/**
 * A TanStack Query cache as a source for repositories. It needs `@tanstack/query-core` 5.
 *
 * @module @de-comp/runtime/query
 */
export { observeQuery, type QueryResult } from './observe-query.js';
