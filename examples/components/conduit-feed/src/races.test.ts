import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import {
  FeedBloc,
  type FeedLocalization,
  type FeedRepository,
  type Preview,
} from './feed-bloc';

const repository: FeedRepository = {
  articles: (_, offset) =>
    of({
      data: { articles: [{ slug: `at-${offset}` } as Preview], articlesCount: 25 },
      loading: false,
      failure: undefined,
    }),
  setFavorite: async () => success(undefined),
};
const open = (page: number) => (bloc: FeedBloc) =>
  bloc.add({ type: 'initialize', source: { kind: 'all' }, page });

test('a page shows only its own articles and failures, in every order', () =>
  exploreBloc({
    build: (control) => new FeedBloc(control(repository), {} as FeedLocalization),
    steps: [
      open(1),
      (bloc) => bloc.add({ type: 'favoritePressed', slug: 'at-0', on: true }),
      open(2),
    ],
    failWith: () => failure({ type: 'unreachable' }),
    always({ page, articles, failedFavorite }) {
      if (articles) expect(articles).toEqual([{ slug: `at-${(page - 1) * 10}` }]);
      if (page === 2) expect(failedFavorite).toBeUndefined();
    },
    verify: ({ state }) =>
      expect(state).toMatchObject(
        state.readFailure ? { page: 2 } : { page: 2, pageCount: 3 },
      ),
  }));
