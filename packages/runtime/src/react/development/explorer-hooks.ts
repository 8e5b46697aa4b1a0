import type { AnyBloc } from '../../core/bloc-types.js';

/** What providers tell `exploreView`, which sets these while an order runs. */
export const explorerHooks: {
  /** A provider has built a bloc, and so has to close it. */
  onBuilt?(bloc: AnyBloc, provider: { readonly isMounted?: boolean }): void;
  /** The next timer only cleans up after a render that React may have discarded. */
  beforeCleanUpTimer?(): void;
} = {};
