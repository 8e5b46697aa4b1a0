import type { FeedLocalization } from '@components/conduit-feed';
import { common } from './common';

export const feedLocalization: FeedLocalization = {
  ...common,
  pages: 'Pages',
  favorite: (title, count) => `Favorite ${title} (${count})`,
};
