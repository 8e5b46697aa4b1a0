import {
  Bloc,
  restartable,
  type HandlerContext,
  type LocalizationInput,
  type Result,
  type StreamResult,
} from '@de-comp/runtime';
import type { Author, CommonLocalization, RequestFailure } from '@shared/conduit';
import type { Observable } from 'rxjs';

export interface Article {
  readonly slug: string;
  readonly title: string;
  readonly description: string;
  /** Markdown. */
  readonly body: string;
  readonly tagList: readonly string[];
  readonly createdAt: string;
  readonly author: Author & { readonly following: boolean };
  readonly favorited: boolean;
  readonly favoritesCount: number;
}

type Write = Promise<Result<void, RequestFailure>>;

export interface ArticleRepository {
  article(slug: string): Observable<StreamResult<Article, RequestFailure>>;
  setFavorite(slug: string, on: boolean): Write;
  setFollowing(username: string, on: boolean): Write;
  deleteArticle(slug: string): Write;
}

export interface ArticleLocalization extends CommonLocalization {
  readonly edit: string;
  readonly delete: string;
  favorite(isOn: boolean, count: number): string;
  follow(isOn: boolean, username: string): string;
}

export interface ArticleState {
  readonly slug: string;
  /** The username of whoever is looking. */
  readonly viewer?: string;
  readonly article?: Article;
  readonly isDeleting?: boolean;
  readonly readFailure?: RequestFailure;
  readonly writeFailure?: RequestFailure;
}

export type ArticleEvent =
  | { type: 'initialize'; slug: string; viewer?: string }
  | { type: 'favoritePressed'; on: boolean }
  | { type: 'followPressed'; username: string; on: boolean }
  | { type: 'deletePressed' };

export type ArticleAction = { type: 'deleted' } | { type: 'signInNeeded' };

export class ArticleBloc extends Bloc<
  ArticleEvent,
  ArticleState,
  ArticleAction,
  ArticleLocalization
> {
  constructor(
    repository: ArticleRepository,
    localization: LocalizationInput<ArticleLocalization>,
  ) {
    super({ slug: '' }, { localization });

    this.on(
      'initialize',
      ({ slug, viewer }, { emit, forEach }) => {
        emit({ slug, viewer });
        return forEach(repository.article(slug), ({ data, failure }) => ({
          ...this.state,
          article: data,
          readFailure: failure,
        }));
      },
      { transformer: restartable() },
    );

    this.on('favoritePressed', async ({ on }, context) => {
      await this.#report(repository.setFavorite(this.state.slug, on), context);
    });

    this.on('followPressed', async ({ username, on }, context) => {
      await this.#report(repository.setFollowing(username, on), context);
    });

    this.on('deletePressed', async (_, context) => {
      const { slug, isDeleting } = this.state;
      if (isDeleting) return;
      context.emit({ ...this.state, isDeleting: true });
      if (await this.#report(repository.deleteArticle(slug), context))
        context.emitAction({ type: 'deleted' });
      else if (slug === this.state.slug)
        context.emit({ ...this.state, isDeleting: false });
    });
  }

  /** Shows a write's failure. Returns whether it succeeded with its article still on screen. */
  async #report(
    write: Write,
    { emit, emitAction }: HandlerContext<ArticleState, ArticleAction>,
  ): Promise<boolean> {
    const { slug } = this.state;
    emit({ ...this.state, writeFailure: undefined });
    const result = await write;
    if (slug !== this.state.slug) return false;
    if (result.ok) return true;
    if (result.failure.type === 'signedOut') emitAction({ type: 'signInNeeded' });
    else emit({ ...this.state, writeFailure: result.failure });
    return false;
  }
}
