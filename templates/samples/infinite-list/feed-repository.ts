import type { FeedRepository } from '../../../examples/recipes/infinite-list/src/feed/contracts';
import { sampleFeed } from '../../../examples/recipes/infinite-list/src/app/sample-feed';

// Made-up data, kept in memory. Replace it with your own source.
const feed = sampleFeed();

export const feedRepository: FeedRepository = {
  page: (cursor, signal) => feed.page(cursor, signal),
};
