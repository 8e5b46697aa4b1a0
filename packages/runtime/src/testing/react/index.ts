/**
 * Explores a whole screen, under any test runner that has a DOM.
 *
 * @module @de-comp/runtime/testing/react
 */
export { exploreView, type ViewExploration } from './explore-view.js';
export type { ExploreViewOptions, ViewOrderRecord, ViewStep } from './options.js';
export type { ExploredScreen } from './screen-list.js';
