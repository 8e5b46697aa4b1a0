import type { FeedSource, FeedRepository } from '@components/conduit-feed';
import { setFavorite, watch, type Article } from '../sample-data/conduit';

function isIn(source: FeedSource, { author, tagList, favorited }: Article): boolean {
  switch (source.kind) {
    case 'all':
      return true;
    case 'following':
      return author.following;
    case 'tag':
      return tagList.includes(source.name);
    case 'author':
      return author.username === source.name;
    case 'favorited':
      return favorited;
  }
}

export const feedRepository: FeedRepository = {
  articles: (source, offset, limit) =>
    watch((all) => {
      const found = all.filter((article) => isIn(source, article));
      return { articles: found.slice(offset, offset + limit), articlesCount: found.length };
    }),
  setFavorite: (slug, on) => setFavorite(slug, on),
};
