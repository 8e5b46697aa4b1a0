'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { Errors, Pending } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import { FeedBloc } from './feed-bloc';
import { Pagination, PreviewLayout, type FeedLinks } from './feed-layout';

/** `empty` is what the app shows in place of a list with no articles. */
export function FeedWidget({
  empty,
  ...links
}: FeedLinks & { empty: ReactNode }): ReactNode {
  const bloc = useBloc(FeedBloc);
  const { source, page, pageCount, articles, readFailure, failedFavorite } =
    useBlocState(FeedBloc);
  const text = useLocalization(FeedBloc);
  const onRetry = (): void => bloc.add({ type: 'initialize', source, page });

  if (!articles) return <Pending failure={readFailure} text={text} onRetry={onRetry} />;
  return (
    <div className="feed">
      <Errors failure={readFailure} text={text} onRetry={onRetry} />
      {articles.length === 0 && <div className="empty-feed-message">{empty}</div>}
      {articles.map((article) => (
        <PreviewLayout
          key={article.slug}
          {...links}
          article={article}
          text={text}
          failure={
            failedFavorite?.slug === article.slug ? failedFavorite.failure : undefined
          }
          onFavorite={(on) =>
            bloc.add({ type: 'favoritePressed', slug: article.slug, on })
          }
        />
      ))}
      <Pagination
        page={page}
        count={pageCount}
        text={text}
        onPress={(page) => bloc.add({ type: 'pagePressed', page })}
      />
    </div>
  );
}
