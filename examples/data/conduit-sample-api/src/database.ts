import * as v from 'valibot';

const ids = v.array(v.number());
const text = v.string();

export const database = v.object({
  version: v.literal(1),
  lastId: v.number(),
  users: v.array(
    v.object({
      id: v.number(),
      username: text,
      email: text,
      passwordSum: v.number(),
      token: text,
      bio: v.nullable(text),
      image: v.nullable(text),
      follows: ids,
    }),
  ),
  /** Newest first, as are each article's comments. */
  articles: v.array(
    v.object({
      slug: text,
      title: text,
      description: text,
      body: text,
      tagList: v.array(text),
      createdAt: text,
      updatedAt: text,
      authorId: v.number(),
      favoritedBy: ids,
      comments: v.array(
        v.object({ id: v.number(), body: text, createdAt: text, authorId: v.number() }),
      ),
    }),
  ),
});

export type Database = v.InferOutput<typeof database>;
export type UserRow = Database['users'][number];
export type ArticleRow = Database['articles'][number];
export type CommentRow = ArticleRow['comments'][number];

/** Keeps a typed password out of plain sight in the storage. It would not stop anyone who tried. */
export function checksum(password: string): number {
  return [...password].reduce(
    (sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 1_000_003,
    7,
  );
}

export function slugOf(title: string): string {
  return (
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'article'
  );
}
