import { Hono } from 'hono';
import * as v from 'valibot';
import { Call, Refusal, refuse } from './call';
import {
  checksum,
  slugOf,
  type ArticleRow,
  type Database,
  type UserRow,
} from './database';
import type { Store } from './store';

const filled = v.pipe(v.string(), v.regex(/\S/, "can't be blank"));
const account = {
  // A browser would resolve `/profile/..` before it asked for it.
  username: v.pipe(filled, v.trim(), v.regex(/[^.]/, 'must be more than dots')),
  email: v.pipe(filled, v.trim(), v.regex(/^[^@]+@[^@]+$/, 'is invalid')),
  password: filled,
};
const clearable = v.pipe(
  v.nullable(v.string()),
  v.transform((text) => text || null),
);
const userChanges = v.partial(
  v.object({ ...account, bio: clearable, image: clearable }),
);
const articleInput = v.object({
  title: filled,
  description: filled,
  body: filled,
  tagList: v.optional(v.array(v.string())),
});

const newToken = (): string => crypto.getRandomValues(new Uint32Array(4)).join('.');
const now = (): string => new Date().toISOString();
const showUser = ({ email, token, username, bio, image }: UserRow): object => ({
  user: { email, token, username, bio, image },
});
const withId = (ids: number[], id: number, on: boolean): number[] => [
  ...ids.filter((other) => other !== id),
  ...(on ? [id] : []),
];

function checkUnique(db: Database, user: UserRow): void {
  for (const field of ['username', 'email'] as const) {
    if (db.users.some((other) => other.id !== user.id && other[field] === user[field]))
      refuse(409, field, 'has already been taken');
  }
}

function pageOf(call: Call, articles: ArticleRow[]): object {
  const number = (name: string, least: number, usual: number): number => {
    const value = Number(call.params[name] ?? usual);
    return Number.isInteger(value) && value >= least
      ? value
      : refuse(422, name, `must be a whole number from ${least}`);
  };
  const offset = number('offset', 0, 0);
  const page = articles.slice(offset, offset + number('limit', 1, 20));
  return {
    articles: page.map((article) => call.showSummary(article)),
    articlesCount: articles.length,
  };
}

/** RealWorld's API, for development and tests. It is not a server to deploy: see the README. */
export function createSampleApi(store: Store): Hono {
  const app = new Hono();

  function route(
    method: string,
    path: string,
    status: 200 | 201 | 204,
    handle: (call: Call) => object | void,
  ): void {
    app.on(method, path, async ({ req, json, body }) => {
      const input: unknown = await req.json().catch(() => null);
      // Nothing waits between the read and the write, so requests cannot interleave.
      const db = store.read();
      const reply = handle(
        new Call(
          db,
          { ...req.query(), ...req.param() },
          input,
          req.header('Authorization'),
        ),
      );
      if (method !== 'GET') store.write(db);
      return status === 204 ? body(null, 204) : json(reply, status);
    });
  }

  // Any other error is the storage's. As a 422, its message reaches the user.
  app.onError((error, { json }) =>
    error instanceof Refusal
      ? json({ errors: error.errors }, error.status)
      : json({ errors: { 'The sample data': [error.message] } }, 422),
  );

  route('POST', '/users', 201, (call) => {
    const { password, ...names } = call.input('user', v.object(account));
    const user = {
      ...names,
      id: ++call.db.lastId,
      passwordSum: checksum(password),
      token: newToken(),
      bio: null,
      image: null,
      follows: [],
    };
    checkUnique(call.db, user);
    call.db.users.push(user);
    return showUser(user);
  });
  route('POST', '/users/login', 200, (call) => {
    const { email, password } = call.input(
      'user',
      v.pick(v.object(account), ['email', 'password']),
    );
    const user = call.db.users.find(
      (other) => other.email === email && other.passwordSum === checksum(password),
    );
    return showUser(user ?? refuse(401, 'email or password', 'is invalid'));
  });
  route('GET', '/user', 200, ({ user }) => showUser(user));
  route('PUT', '/user', 200, (call) => {
    const { user } = call;
    const { password, ...changes } = call.input('user', userChanges);
    Object.assign(
      user,
      changes,
      password && { passwordSum: checksum(password), token: newToken() },
    );
    checkUnique(call.db, user);
    return showUser(user);
  });

  route('GET', '/profiles/:username', 200, (call) => ({
    profile: call.showProfile(call.namedUser.id),
  }));
  for (const method of ['POST', 'DELETE']) {
    route(method, '/profiles/:username/follow', 200, (call) => {
      const { user, namedUser } = call;
      user.follows = withId(user.follows, namedUser.id, method === 'POST');
      return { profile: call.showProfile(namedUser.id) };
    });
    route(method, '/articles/:slug/favorite', 200, (call) => {
      const { user, article } = call;
      article.favoritedBy = withId(article.favoritedBy, user.id, method === 'POST');
      return call.showArticle(article);
    });
  }

  route('GET', '/articles', 200, (call) => {
    const { tag, author, favorited } = call.params;
    const [authorId, fanId] = [author, favorited].map(
      (name) => call.db.users.find(({ username }) => username === name)?.id,
    );
    const isWanted = (article: ArticleRow): boolean =>
      (!tag || article.tagList.includes(tag)) &&
      (!author || article.authorId === authorId) &&
      (!favorited || article.favoritedBy.some((id) => id === fanId));
    return pageOf(call, call.db.articles.filter(isWanted));
  });
  route('GET', '/articles/feed', 200, (call) => {
    const { follows } = call.user;
    return pageOf(
      call,
      call.db.articles.filter(({ authorId }) => follows.includes(authorId)),
    );
  });
  route('POST', '/articles', 201, (call) => {
    const authorId = call.user.id;
    const { tagList = [], ...input } = call.input('article', articleInput);
    const slug = `${slugOf(input.title.slice(0, 80))}-${++call.db.lastId}`;
    const article = {
      ...input,
      tagList: [...new Set(tagList)],
      slug,
      authorId,
      createdAt: now(),
      updatedAt: now(),
      favoritedBy: [],
      comments: [],
    };
    call.db.articles.unshift(article);
    return call.showArticle(article);
  });
  route('GET', '/articles/:slug', 200, (call) => call.showArticle(call.article));
  route('PUT', '/articles/:slug', 200, (call) =>
    call.showArticle(
      Object.assign(call.ownArticle, call.input('article', v.partial(articleInput)), {
        updatedAt: now(),
      }),
    ),
  );
  route('DELETE', '/articles/:slug', 204, ({ db, ownArticle }) => {
    db.articles = db.articles.filter((article) => article !== ownArticle);
  });

  route('GET', '/articles/:slug/comments', 200, (call) => ({
    comments: call.article.comments.map((comment) => call.showComment(comment)),
  }));
  route('POST', '/articles/:slug/comments', 201, (call) => {
    const { user, article } = call;
    const comment = {
      ...call.input('comment', v.object({ body: filled })),
      id: ++call.db.lastId,
      createdAt: now(),
      authorId: user.id,
    };
    article.comments.unshift(comment);
    return { comment: call.showComment(comment) };
  });
  route('DELETE', '/articles/:slug/comments/:id', 204, ({ user, article, params }) => {
    const comment =
      article.comments.find(({ id }) => `${id}` === params.id) ??
      refuse(404, 'comment', 'not found');
    if (comment.authorId !== user.id) refuse(403, 'comment', 'forbidden');
    article.comments = article.comments.filter((other) => other !== comment);
  });

  route('GET', '/tags', 200, ({ db }) => {
    const uses = new Map<string, number>();
    for (const tag of db.articles.flatMap(({ tagList }) => tagList))
      uses.set(tag, (uses.get(tag) ?? 0) + 1);
    return {
      tags: [...uses.keys()].sort((a, b) => uses.get(b)! - uses.get(a)!).slice(0, 20),
    };
  });

  return app;
}
