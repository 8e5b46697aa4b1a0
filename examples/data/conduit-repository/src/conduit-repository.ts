import {
  attempt,
  toFailure,
  type Article,
  type ArticleInput,
  type ArticlePage,
  type Comment,
  type ConduitApi,
  type Feed,
  type Profile,
  type Summary,
} from '@data/conduit-api';
import { failure, type Result, type StreamResult } from '@de-comp/runtime';
import { observeQuery } from '@de-comp/runtime/query';
import type { RequestFailure } from '@shared/conduit';
import { QueryClient, type QueryKey } from '@tanstack/query-core';
import { combineLatest, map, type Observable } from 'rxjs';
import { Toggles, type Toggle } from './toggles';

type Read<Data> = Observable<StreamResult<Data, RequestFailure>>;
type Write<Value = void> = Promise<Result<Value, RequestFailure>>;

const favoriteOf = (article: Summary): Toggle => ({
  on: article.favorited,
  count: article.favoritesCount,
});
const followOf = (profile: Profile): Toggle => ({ on: profile.following, count: 0 });

/** All server data, as one user sees it. The next user gets a new repository. */
export class ConduitRepository {
  readonly #toggles = new Toggles();
  readonly #client = new QueryClient({
    defaultOptions: {
      // Within a minute, Back asks the server nothing. After that, it shows the list and asks.
      queries: {
        staleTime: 60_000,
        gcTime: 3_600_000,
        retry: false,
        networkMode: 'always',
        refetchOnReconnect: true,
      },
    },
  });
  readonly #api: ConduitApi;
  readonly #write: typeof attempt;

  /** @param write Runs each request that changes something. */
  constructor(api: ConduitApi, write = attempt) {
    this.#api = api;
    this.#write = write;
    this.#client.mount();
  }

  close(): void {
    this.#client.unmount();
    this.#client.clear();
  }

  tags(): Read<string[]> {
    return this.#observe(['tags'], () => this.#api.tags());
  }

  articles(feed: Feed, offset: number, limit: number): Read<ArticlePage> {
    return this.#observe(
      ['articles', feed, offset, limit],
      () =>
        this.#noteToggles(
          this.#api.articles(feed, offset, limit),
          (page) => page.articles,
        ),
      (page) => ({
        ...page,
        articles: page.articles.map((article) => this.#withToggles(article)),
      }),
    );
  }

  article(slug: string): Read<Article> {
    return this.#observe(
      ['article', slug],
      () => this.#noteToggles(this.#api.article(slug), (article) => [article]),
      (article) => this.#withToggles(article),
    );
  }

  /** Not from the cache, since an edit of an old copy would undo a newer one. */
  latestArticle(slug: string): Write<Article> {
    return attempt(this.#api.article(slug));
  }

  profile(username: string): Read<Profile> {
    return this.#observe(
      ['profile', username],
      () => this.#noteToggles(this.#api.profile(username), (profile) => [profile]),
      (profile) => this.#withFollow(profile),
    );
  }

  comments(slug: string): Read<Comment[]> {
    return this.#observe(['comments', slug], () => this.#api.comments(slug));
  }

  setFavorite(slug: string, on: boolean): Write {
    return this.#toggle(`favorite ${slug}`, on, 'favorited', (value) =>
      this.#api.setFavorite(slug, value).then(favoriteOf),
    );
  }

  setFollowing(username: string, on: boolean): Write {
    return this.#toggle(`follow ${username}`, on, 'following', (value) =>
      this.#api.setFollowing(username, value).then(followOf),
    );
  }

  saveArticle(slug: string | undefined, input: ArticleInput): Write<Article> {
    const saving = this.#noteToggles(this.#api.saveArticle(slug, input), (article) => [
      article,
    ]);
    return this.#write(
      saving.then((article) => {
        this.#client.removeQueries({ queryKey: ['article', slug] });
        void this.refresh();
        this.#client.setQueryData(['article', article.slug], article);
        return article;
      }),
    );
  }

  async deleteArticle(slug: string): Write {
    const result = await this.#write(this.#api.deleteArticle(slug));
    if (!result.ok) return result;
    this.#client.removeQueries({ queryKey: ['article', slug] });
    await this.#update<ArticlePage>(['articles'], (page) => ({
      ...page,
      articles: page.articles.filter((article) => article.slug !== slug),
    }));
    void this.refresh(['tags']);
    return result;
  }

  async addComment(slug: string, body: string): Write<Comment> {
    const result = await this.#write(this.#api.addComment(slug, body));
    if (!result.ok) return result;
    const added = result.value;
    await this.#update<Comment[]>(['comments', slug], (old) => [
      added,
      ...old.filter(({ id }) => id !== added.id),
    ]);
    return result;
  }

  async deleteComment(slug: string, id: number): Write {
    const result = await this.#write(this.#api.deleteComment(slug, id));
    if (result.ok)
      await this.#update<Comment[]>(['comments', slug], (old) =>
        old.filter((other) => other.id !== id),
      );
    return result;
  }

  /** Reads again what is on screen, and the rest when it is next shown. */
  async refresh(queryKey: QueryKey = []): Promise<void> {
    // A read that is under way may have been answered before the write, so it must not count.
    await this.#client.cancelQueries({ queryKey });
    await this.#client.invalidateQueries({ queryKey });
  }

  /** Changes the cached data. Only a query that has none yet is read again now. */
  async #update<Data>(queryKey: QueryKey, change: (old: Data) => Data): Promise<void> {
    await this.#client.cancelQueries({ queryKey });
    this.#client.setQueriesData<Data>({ queryKey }, (old) => old && change(old));
    void this.#client.invalidateQueries({ queryKey, refetchType: 'none' });
    void this.#client.refetchQueries({
      queryKey,
      type: 'active',
      predicate: ({ state }) => !state.data,
    });
  }

  // #region toggle
  async #toggle(
    id: string,
    on: boolean,
    kind: Feed['kind'],
    write: (on: boolean) => Promise<Toggle>,
  ): Write {
    if (!this.#api.token) return failure({ type: 'signedOut' });
    const result = await this.#write(this.#toggles.set(id, on, write));
    // A write whose reply was lost may still have been applied, so ask the server.
    void this.refresh(result.ok ? ['articles', { kind }] : []);
    return result;
  }
  // #endregion

  #observe<Data>(
    queryKey: QueryKey,
    queryFn: () => Promise<Data>,
    show = (data: Data) => data,
  ): Read<Data> {
    const query = observeQuery(this.#client, { queryKey, queryFn });
    return combineLatest([query, this.#toggles.changes]).pipe(
      map(([{ data, loading, failure }]) => ({
        data: data && show(data),
        loading,
        failure: failure && !loading ? toFailure(failure.cause) : undefined,
      })),
    );
  }

  async #noteToggles<Data>(
    request: Promise<Data>,
    itemsOf: (data: Data) => (Summary | Profile)[],
  ): Promise<Data> {
    const note = this.#toggles.beginRead();
    const data = await request;
    for (const item of itemsOf(data)) {
      const profile = 'slug' in item ? item.author : item;
      note(`follow ${profile.username}`, followOf(profile));
      if ('slug' in item) note(`favorite ${item.slug}`, favoriteOf(item));
    }
    this.#toggles.changes.next();
    return data;
  }

  #withToggles<Item extends Summary>(article: Item): Item {
    const { on, count } = this.#toggles.get(`favorite ${article.slug}`);
    return {
      ...article,
      favorited: on,
      favoritesCount: count,
      author: this.#withFollow(article.author),
    };
  }

  #withFollow(profile: Profile): Profile {
    return {
      ...profile,
      following: this.#toggles.get(`follow ${profile.username}`).on,
    };
  }
}
