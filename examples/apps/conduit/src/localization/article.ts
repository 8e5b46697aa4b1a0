import type { ArticleLocalization } from '@components/conduit-article';
import { common, follow } from './common';

export const articleLocalization: ArticleLocalization = {
  ...common,
  follow,
  edit: 'Edit Article',
  delete: 'Delete Article',
  favorite: (isOn, count) => `${isOn ? 'Unfavorite' : 'Favorite'} Article (${count})`,
};
