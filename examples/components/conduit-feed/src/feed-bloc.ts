import {
  Bloc,
  restartable,
  type LocalizationInput,
  type Result,
  type StreamResult,
} from '@de-comp/runtime';
import type { Author, CommonLocalization, RequestFailure } from '@shared/conduit';
import type { Observable } from 'rxjs';

export type FeedSource =
  | { kind: 'all' | 'following' }
  | { kind: 'tag' | 'author' | 'favorited'; name: string };

export interface Preview {
  readonly slug: string;
  readonly title: string;
  readonly description: string;
  readonly tagList: readonly string[];
  readonly createdAt: string;
  readonly author: Author;
  readonly favorited: boolean;
  readonly favoritesCount: number;
}

interface Page {
  readonly articles: readonly Preview[];
  readonly articlesCount: number;
}

// #region repository
export interface FeedRepository {
  /** Answers at once with what it has, and again when a favourite changes. */
  articles(
    source: FeedSource,
    offset: number,
    limit: number,
  ): Observable<StreamResult<Page, RequestFailure>>;
  setFavorite(slug: string, on: boolean): Promise<Result<void, RequestFailure>>;
}
// #endregion

export interface FeedLocalization extends CommonLocalization {
  readonly pages: string;
  favorite(title: string, count: number): string;
}

export interface FeedState {
  readonly source: FeedSource;
  /** From 1. */
  readonly page: number;
  readonly pageCount: number;
  readonly articles?: readonly Preview[];
  readonly readFailure?: RequestFailure;
  readonly failedFavorite?: { readonly slug: string; readonly failure: RequestFailure };
}

export type FeedEvent =
  | { type: 'initialize'; source: FeedSource; page: number }
  | { type: 'pagePressed'; page: number }
  | { type: 'favoritePressed'; slug: string; on: boolean };

export type FeedAction =
  { type: 'pageChosen'; page: number } | { type: 'signInNeeded' };

const pageSize = 10;

export class FeedBloc extends Bloc<FeedEvent, FeedState, FeedAction, FeedLocalization> {
  constructor(
    repository: FeedRepository,
    localization: LocalizationInput<FeedLocalization>,
  ) {
    super({ source: { kind: 'all' }, page: 1, pageCount: 0 }, { localization });

    this.on(
      'initialize',
      ({ source, page }, { emit, forEach }) => {
        emit({ source, page, pageCount: 0 });
        return forEach(
          repository.articles(source, (page - 1) * pageSize, pageSize),
          ({ data, failure }) => ({
            ...this.state,
            articles: data?.articles,
            pageCount: Math.ceil((data?.articlesCount ?? 0) / pageSize),
            readFailure: failure,
          }),
        );
      },
      { transformer: restartable() },
    );

    // The page is in the URL. It comes back as `initialize`, as it does on Back.
    this.on('pagePressed', ({ page }, { emitAction }) =>
      emitAction({ type: 'pageChosen', page }),
    );

    this.on('favoritePressed', async ({ slug, on }, { emit, emitAction }) => {
      emit({ ...this.state, failedFavorite: undefined });
      const result = await repository.setFavorite(slug, on);
      if (result.ok || !this.state.articles?.some((article) => article.slug === slug))
        return;
      if (result.failure.type === 'signedOut') emitAction({ type: 'signInNeeded' });
      else emit({ ...this.state, failedFavorite: { slug, failure: result.failure } });
    });
  }
}
