import * as v from 'valibot';
import * as models from './models';
import type {
  Article,
  ArticleInput,
  ArticlePage,
  Comment,
  Feed,
  Profile,
  User,
  UserInput,
} from './models';
import { RequestError, toError } from './request-error';

/** Like `fetch`, for a path such as `/tags`. */
export type Send = (path: string, init: RequestInit) => Promise<Response>;

const timeoutMs = 20_000;
const articlePath = (slug: string): string => `/articles/${encodeURIComponent(slug)}`;
const profilePath = (name: string): string => `/profiles/${encodeURIComponent(name)}`;

/** RealWorld's API, as one user or a guest. Every method rejects when its request fails. */
export class ConduitApi {
  readonly #send: Send;
  token?: string;
  readonly #onTokenRefused?: () => void;

  constructor(send: Send, token?: string, onTokenRefused?: () => void) {
    this.#send = send;
    this.token = token;
    this.#onTokenRefused = onTokenRefused;
  }

  async signIn(path: '/users/login' | '/users', user: UserInput): Promise<User> {
    return v.parse(models.user, (await this.#request('POST', path, { user })).user);
  }

  async user(): Promise<User> {
    return v.parse(models.user, (await this.#request('GET', '/user')).user);
  }

  async updateUser(user: UserInput): Promise<User> {
    return v.parse(models.user, (await this.#write('PUT', '/user', { user })).user);
  }

  async profile(username: string): Promise<Profile> {
    return v.parse(
      models.profile,
      (await this.#request('GET', profilePath(username))).profile,
    );
  }

  async setFollowing(username: string, on: boolean): Promise<Profile> {
    const reply = await this.#write(
      on ? 'POST' : 'DELETE',
      `${profilePath(username)}/follow`,
    );
    return v.parse(models.profile, reply.profile);
  }

  async tags(): Promise<string[]> {
    return v.parse(v.array(v.string()), (await this.#request('GET', '/tags')).tags);
  }

  async articles(feed: Feed, offset: number, limit: number): Promise<ArticlePage> {
    const filter = 'name' in feed && { [feed.kind]: feed.name };
    const query = new URLSearchParams({
      ...filter,
      limit: `${limit}`,
      offset: `${offset}`,
    });
    const path = feed.kind === 'following' ? '/articles/feed' : '/articles';
    return v.parse(models.articlePage, await this.#request('GET', `${path}?${query}`));
  }

  async article(slug: string): Promise<Article> {
    return v.parse(
      models.article,
      (await this.#request('GET', articlePath(slug))).article,
    );
  }

  /** Without a slug, it makes a new article. */
  async saveArticle(slug: string | undefined, article: ArticleInput): Promise<Article> {
    const reply = await this.#write(
      slug ? 'PUT' : 'POST',
      slug ? articlePath(slug) : '/articles',
      { article },
    );
    return v.parse(models.article, reply.article);
  }

  async deleteArticle(slug: string): Promise<void> {
    await this.#write('DELETE', articlePath(slug));
  }

  async setFavorite(slug: string, on: boolean): Promise<Article> {
    const reply = await this.#write(
      on ? 'POST' : 'DELETE',
      `${articlePath(slug)}/favorite`,
    );
    return v.parse(models.article, reply.article);
  }

  async comments(slug: string): Promise<Comment[]> {
    const reply = await this.#request('GET', `${articlePath(slug)}/comments`);
    return v.parse(v.array(models.comment), reply.comments);
  }

  async addComment(slug: string, body: string): Promise<Comment> {
    const reply = await this.#write('POST', `${articlePath(slug)}/comments`, {
      comment: { body },
    });
    return v.parse(models.comment, reply.comment);
  }

  async deleteComment(slug: string, id: number): Promise<void> {
    await this.#write('DELETE', `${articlePath(slug)}/comments/${id}`);
  }

  async #write(
    method: string,
    path: string,
    body?: object,
  ): Promise<Record<string, unknown>> {
    if (!this.token) throw new RequestError({ type: 'signedOut' });
    return this.#request(method, path, body);
  }

  async #request(
    method: string,
    path: string,
    body?: object,
  ): Promise<Record<string, unknown>> {
    const { token } = this;
    const response = await this.#send(path, {
      method,
      headers: {
        ...(token && { Authorization: `Token ${token}` }),
        ...(body && { 'Content-Type': 'application/json' }),
      },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(timeoutMs),
      // A favourite or a follow still arrives if the user closes the tab at once.
      keepalive: method !== 'GET' && !body,
    });

    // #region refused
    if (response.status === 401 && token) {
      // A late 401 is about a token that has been replaced, and ends nothing.
      if (token === this.token) {
        this.token = undefined;
        this.#onTokenRefused?.();
      }
      // Again with the newer token, or as a guest, who may still read.
      if (this.token || method === 'GET') return this.#request(method, path, body);
    }
    // #endregion
    // A delete has no body. Where one is needed, the caller's schema refuses `{}`.
    const reply = await response.json().catch(() => ({}));
    if (!response.ok) throw toError(response.status, reply, Boolean(token));
    return reply;
  }
}
