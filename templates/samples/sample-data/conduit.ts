// Every person, article and comment here is made up, and kept in memory.
// Every Conduit feature of this app shares them.
import { failure, success, type Result, type StreamResult } from '@de-comp/runtime';
import type { Author, RequestFailure } from '@shared/conduit';
import { BehaviorSubject, map, type Observable } from 'rxjs';

export interface Person extends Author {
  bio: string | null;
  following: boolean;
}

export interface Text {
  title: string;
  description: string;
  body: string;
  tagList: readonly string[];
}

export interface Article extends Text {
  slug: string;
  createdAt: string;
  author: Person;
  favorited: boolean;
  favoritesCount: number;
  comments: readonly { id: number; body: string; createdAt: string; author: Author }[];
}

type Write<Value = void> = Promise<Result<Value, RequestFailure>>;

/** The person who is signed in. */
export const viewer: Person = {
  username: 'wren',
  image: null,
  bio: 'Grows things on a north-facing balcony.',
  following: false,
};
const baker: Person = {
  username: 'marisol',
  image: null,
  bio: 'Bakes before dawn.',
  following: false,
};

const newArticle = (slug: string, author: Person, createdAt: string, text: Text): Article => ({
  ...text,
  slug,
  author,
  createdAt,
  favorited: false,
  favoritesCount: 0,
  comments: [],
});

const articles = new BehaviorSubject<readonly Article[]>([
  {
    ...newArticle('overnight-loaf', baker, '2025-06-16T12:00Z', {
      title: 'The loaf that rises while you sleep',
      description: 'Less yeast, more night.',
      body: '- 500 g flour\n- 375 g cold water\n- 10 g salt\n- a *pinch* of yeast\n\nStir, cover, go to bed.',
      tagList: ['baking', 'habits'],
    }),
    favoritesCount: 3,
    comments: [
      {
        id: 1,
        body: 'I tried this, and it works.',
        createdAt: '2025-06-17T12:00Z',
        author: viewer,
      },
    ],
  },
  newArticle('shade', viewer, '2025-06-12T12:00Z', {
    title: 'Three plants that like the shade',
    description: 'What survived a year with no sun.',
    body: 'Mint, sorrel and a fern that I did not plant.',
    tagList: ['gardening'],
  }),
]);

/** Follows a part of the articles. Where `select` finds nothing, the result is `notFound`. */
export function watch<Data>(
  select: (articles: readonly Article[]) => Data | undefined,
): Observable<StreamResult<Data, RequestFailure>> {
  return articles.pipe(
    map(select),
    map((data) => ({
      data,
      loading: false,
      failure: data === undefined ? { type: 'notFound' } : undefined,
    })),
  );
}

export function findArticle(slug: string): Article | undefined {
  return articles.value.find((article) => article.slug === slug);
}

export async function changeArticle(
  slug: string,
  change: (old: Article) => Partial<Article>,
): Write {
  const old = findArticle(slug);
  if (!old) return failure({ type: 'notFound' });
  articles.next(articles.value.map((each) => (each === old ? { ...old, ...change(old) } : each)));
  return success(undefined);
}

/** Returns the new article's slug. */
export function addArticle(text: Text): string {
  const now = new Date();
  const slug = `article-${now.getTime()}`;
  articles.next([newArticle(slug, viewer, now.toISOString(), text), ...articles.value]);
  return slug;
}

export async function deleteArticle(slug: string): Write {
  articles.next(articles.value.filter((article) => article.slug !== slug));
  return success(undefined);
}

export function setFavorite(slug: string, on: boolean): Write {
  return changeArticle(slug, ({ favorited, favoritesCount }) => ({
    favorited: on,
    favoritesCount: favoritesCount + Number(on) - Number(favorited),
  }));
}

export async function setFollowing(username: string, following: boolean): Write {
  articles.next(
    articles.value.map((article) =>
      article.author.username === username
        ? { ...article, author: { ...article.author, following } }
        : article,
    ),
  );
  return success(undefined);
}
