import type { ArticleRepository } from '@components/conduit-article';
import { deleteArticle, setFavorite, setFollowing, watch } from '../sample-data/conduit';

export const articleRepository: ArticleRepository = {
  article: (slug) => watch((all) => all.find((article) => article.slug === slug)),
  setFavorite: (slug, on) => setFavorite(slug, on),
  setFollowing: (username, on) => setFollowing(username, on),
  deleteArticle: (slug) => deleteArticle(slug),
};
