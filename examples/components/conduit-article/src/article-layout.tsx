import type { RequestFailure } from '@shared/conduit';
import { Button, Byline, Errors, TagList, type LinkTo } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import type { Article, ArticleLocalization } from './article-bloc';
import { Markdown } from './markdown';
import './article.css';

export interface ArticleLinks {
  AuthorLink: LinkTo;
  EditorLink: LinkTo;
}

interface Props extends ArticleLinks {
  article: Article;
  isOwn: boolean;
  failure: RequestFailure | undefined;
  text: ArticleLocalization;
  onFavorite(on: boolean): void;
  onFollow(on: boolean): void;
  onDelete(): void;
}

export function ArticleLayout({
  article,
  text,
  AuthorLink,
  EditorLink,
  ...props
}: Props): ReactNode {
  const { author, favorited } = article;
  return (
    <article className="article">
      <h1>{article.title}</h1>
      <p className="article-description">{article.description}</p>
      <div className="article-meta">
        <Byline of={article} text={text} AuthorLink={AuthorLink} />
        {props.isOwn ? (
          <>
            <EditorLink id={article.slug} className="btn">
              {text.edit}
            </EditorLink>
            <Button className="btn btn-outline-danger" onClick={props.onDelete}>
              {text.delete}
            </Button>
          </>
        ) : (
          <Button onClick={() => props.onFollow(!author.following)}>
            {text.follow(author.following, author.username)}
          </Button>
        )}
        <Button
          className={`btn heart ${favorited ? 'btn-primary' : 'btn-outline-primary'}`}
          onClick={() => props.onFavorite(!favorited)}
        >
          {text.favorite(favorited, article.favoritesCount)}
        </Button>
      </div>
      <Errors failure={props.failure} text={text} />
      <Markdown text={article.body} />
      <TagList tags={article.tagList} />
    </article>
  );
}
