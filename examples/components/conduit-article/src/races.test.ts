import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import {
  ArticleBloc,
  type Article,
  type ArticleLocalization,
  type ArticleRepository,
} from './article-bloc';

const done = async () => success(undefined);
const repository: ArticleRepository = {
  article: (slug) =>
    of({ data: { slug } as Article, loading: false, failure: undefined }),
  setFavorite: done,
  setFollowing: done,
  deleteArticle: done,
};
const open = (slug: string) => (bloc: ArticleBloc) =>
  bloc.add({ type: 'initialize', slug });
const remove = (bloc: ArticleBloc) => bloc.add({ type: 'deletePressed' });

test('a double press deletes once, and its reply leaves the next article alone', () =>
  exploreBloc({
    build: (control) => new ArticleBloc(control(repository), {} as ArticleLocalization),
    steps: [open('a'), (bloc) => [remove(bloc), remove(bloc)], open('b')],
    failWith: () => failure({ type: 'unreachable' }),
    always: ({ slug, article }) => article && expect(article.slug).toBe(slug),
    verify({ state }, { calls }) {
      expect(calls.filter(({ method }) => method === 'deleteArticle')).toHaveLength(1);
      expect([state.slug, state.writeFailure, state.isDeleting]).toEqual([
        'b',
        undefined,
        undefined,
      ]);
    },
  }));
