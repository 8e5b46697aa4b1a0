import * as v from 'valibot';

const person = {
  username: v.string(),
  bio: v.nullish(v.string(), null),
  image: v.nullish(v.string(), null),
};
const timestamp = v.pipe(
  v.string(),
  v.check((text) => !Number.isNaN(Date.parse(text))),
);

export const user = v.object({ ...person, email: v.string(), token: v.string() });
export const profile = v.object({ ...person, following: v.boolean() });
export const summary = v.object({
  slug: v.string(),
  title: v.string(),
  description: v.string(),
  tagList: v.array(v.string()),
  createdAt: timestamp,
  favorited: v.boolean(),
  favoritesCount: v.number(),
  author: profile,
});
export const article = v.object({ ...summary.entries, body: v.string() });
export const comment = v.object({
  id: v.number(),
  body: v.string(),
  createdAt: timestamp,
  author: profile,
});
export const articlePage = v.object({
  articles: v.array(summary),
  articlesCount: v.number(),
});

export type User = v.InferOutput<typeof user>;
export type Profile = v.InferOutput<typeof profile>;
export type Summary = v.InferOutput<typeof summary>;
export type Article = v.InferOutput<typeof article>;
export type Comment = v.InferOutput<typeof comment>;
export type ArticlePage = v.InferOutput<typeof articlePage>;

export type UserInput = Partial<
  Record<'username' | 'email' | 'password' | 'bio' | 'image', string>
>;
export type ArticleInput = Pick<Article, 'title' | 'description' | 'body'> & {
  tagList: readonly string[];
};
export type Feed =
  | { kind: 'all' | 'following' }
  | { kind: 'tag' | 'author' | 'favorited'; name: string };
