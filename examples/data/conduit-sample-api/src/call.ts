import * as v from 'valibot';
import type { ArticleRow, CommentRow, Database, UserRow } from './database';

export class Refusal extends Error {
  readonly status: 401 | 403 | 404 | 409 | 422;
  readonly errors: Record<string, string[]>;

  constructor(status: 401 | 403 | 404 | 409 | 422, errors: Record<string, string[]>) {
    super(JSON.stringify(errors));
    this.status = status;
    this.errors = errors;
  }
}

export function refuse(status: Refusal['status'], field: string, fault: string): never {
  throw new Refusal(status, { [field]: [fault] });
}

/** One request: who sent it, the rows that it names, and how its sender sees them. */
export class Call {
  readonly #viewer: UserRow | undefined;
  readonly db: Database;
  readonly params: Record<string, string | undefined>;
  readonly #body: unknown;
  readonly #authorization: string | undefined;

  constructor(
    db: Database,
    params: Record<string, string | undefined>,
    body: unknown,
    authorization: string | undefined,
  ) {
    this.db = db;
    this.params = params;
    this.#body = body;
    this.#authorization = authorization;
    this.#viewer = db.users.find(({ token }) => authorization === `Token ${token}`);
  }

  get user(): UserRow {
    return (
      this.#viewer ??
      refuse(401, 'token', this.#authorization ? 'is invalid' : 'is missing')
    );
  }

  get namedUser(): UserRow {
    return (
      this.db.users.find(({ username }) => username === this.params.username) ??
      refuse(404, 'profile', 'not found')
    );
  }

  get article(): ArticleRow {
    return (
      this.db.articles.find(({ slug }) => slug === this.params.slug) ??
      refuse(404, 'article', 'not found')
    );
  }

  get ownArticle(): ArticleRow {
    return this.user.id === this.article.authorId
      ? this.article
      : refuse(403, 'article', 'forbidden');
  }

  /** The body's one field, such as `user`. */
  input<Output>(name: string, schema: v.GenericSchema<unknown, Output>): Output {
    const parsed = v.safeParse(
      schema,
      (this.#body as Record<string, unknown> | null)?.[name],
      { abortPipeEarly: true, message: 'is invalid' },
    );
    if (parsed.success) return parsed.output;
    throw new Refusal(
      422,
      Object.fromEntries(
        parsed.issues.map(({ path, message }) => [path?.[0].key ?? name, [message]]),
      ),
    );
  }

  showProfile(id: number): object {
    const { username, bio, image } = this.db.users.find((user) => user.id === id)!;
    return {
      username,
      bio,
      image,
      following: this.#viewer?.follows.includes(id) ?? false,
    };
  }

  showSummary(article: ArticleRow): object {
    const { slug, title, description, tagList, createdAt, updatedAt } = article;
    const { authorId, favoritedBy } = article;
    const favorited = favoritedBy.some((id) => id === this.#viewer?.id);
    return {
      slug,
      title,
      description,
      tagList,
      createdAt,
      updatedAt,
      favorited,
      favoritesCount: favoritedBy.length,
      author: this.showProfile(authorId),
    };
  }

  showArticle(article: ArticleRow): object {
    return { article: { ...this.showSummary(article), body: article.body } };
  }

  showComment({ authorId, ...rest }: CommentRow): object {
    return { ...rest, updatedAt: rest.createdAt, author: this.showProfile(authorId) };
  }
}
