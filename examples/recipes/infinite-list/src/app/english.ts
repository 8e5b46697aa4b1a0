import type { FeedLocalization } from '../feed/contracts';

export const english: FeedLocalization = {
  title: 'Bird sightings',
  refresh: 'Refresh',
  loadMore: 'Load more',
  retry: 'Try again',
  status: (status, count) =>
    ({
      more: `${count} so far.`,
      loading: 'Loading…',
      failed: 'This page could not be loaded.',
      complete: count === 0 ? 'No sightings yet.' : `That is all: ${count} in total.`,
    })[status],
};
