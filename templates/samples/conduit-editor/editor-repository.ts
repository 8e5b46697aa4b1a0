import type { Draft, EditorRepository } from '@components/conduit-editor';
import { failure, success } from '@de-comp/runtime';
import { addArticle, changeArticle, findArticle } from '../sample-data/conduit';

const drafts = new Map<string | undefined, Draft | undefined>();

export const editorRepository: EditorRepository = {
  async load(slug) {
    const article = findArticle(slug);
    return article ? success(article) : failure({ type: 'notFound' });
  },
  async publish(slug, { title, description, body, tagList }) {
    if (!title.trim()) return failure({ type: 'refused', messages: ['Give the article a title.'] });
    const text = { title, description, body, tagList };
    const result = slug ? await changeArticle(slug, () => text) : undefined;
    if (result && !result.ok) return result;
    drafts.delete(slug);
    return success({ slug: slug ?? addArticle(text) });
  },
  // The made-up server answers at once, so no request is ever under way.
  sending: () => undefined,
  draft: (slug) => drafts.get(slug),
  keepDraft(slug, draft) {
    drafts.set(slug, draft);
    return true;
  },
};
