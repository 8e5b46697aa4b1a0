import type { RequestFailure } from '@shared/conduit';
import { Button, Byline, Errors, TagList, type LinkTo } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import type { FeedLocalization, Preview } from './feed-bloc';
import './feed.css';

export interface FeedLinks {
  ArticleLink: LinkTo;
  AuthorLink: LinkTo;
}

interface PreviewProps extends FeedLinks {
  article: Preview;
  failure: RequestFailure | undefined;
  text: FeedLocalization;
  onFavorite(on: boolean): void;
}

export function PreviewLayout({
  article,
  failure,
  text,
  onFavorite,
  ArticleLink,
  AuthorLink,
}: PreviewProps): ReactNode {
  return (
    <div className="article-preview">
      <div className="article-meta">
        <Byline of={article} text={text} AuthorLink={AuthorLink} />
        <Button
          className={`btn heart ${article.favorited ? 'btn-primary' : 'btn-outline-primary'}`}
          aria-label={text.favorite(article.title, article.favoritesCount)}
          aria-pressed={article.favorited}
          onClick={() => onFavorite(!article.favorited)}
        >
          {article.favoritesCount}
        </Button>
      </div>
      <ArticleLink id={article.slug} className="preview-link">
        <h1>{article.title}</h1>
        <p>{article.description}</p>
        <TagList tags={article.tagList} />
      </ArticleLink>
      <Errors failure={failure} text={text} />
    </div>
  );
}

interface PaginationProps {
  page: number;
  count: number;
  text: FeedLocalization;
  onPress(page: number): void;
}

/** The first page, the last, and those near the current one. */
export function Pagination({ page, count, text, onPress }: PaginationProps): ReactNode {
  if (count <= 1 && page === 1) return null;
  const near = [page - 2, page - 1, page, page + 1, page + 2].filter(
    (other) => other > 1 && other < count,
  );
  return (
    <nav className="pagination" aria-label={text.pages}>
      {[...new Set([1, ...near, count || 1])].map((other) => (
        <div key={other} className={other === page ? 'page-item active' : 'page-item'}>
          <Button
            aria-current={other === page && 'page'}
            onClick={() => onPress(other)}
          >
            {other}
          </Button>
        </div>
      ))}
    </nav>
  );
}
