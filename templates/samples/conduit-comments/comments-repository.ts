import type { CommentsRepository } from '@components/conduit-comments';
import { changeArticle, viewer, watch } from '../sample-data/conduit';

const drafts = new Map<string, string>();
let lastId = 100;

export const commentsRepository: CommentsRepository = {
  comments: (slug) => watch((all) => all.find((article) => article.slug === slug)?.comments),
  post(slug, body) {
    drafts.delete(slug);
    const comment = { id: ++lastId, body, createdAt: new Date().toISOString(), author: viewer };
    return changeArticle(slug, ({ comments }) => ({ comments: [comment, ...comments] }));
  },
  // The made-up server answers at once, so no request is ever under way.
  sending: () => undefined,
  delete: (slug, id) =>
    changeArticle(slug, ({ comments }) => ({
      comments: comments.filter((comment) => comment.id !== id),
    })),
  draft: (slug) => drafts.get(slug) ?? '',
  keepDraft(slug, body) {
    drafts.set(slug, body);
    return true;
  },
};
