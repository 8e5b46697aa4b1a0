'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { Pending } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import { ArticleBloc } from './article-bloc';
import { ArticleLayout, type ArticleLinks } from './article-layout';

export function ArticleWidget(links: ArticleLinks): ReactNode {
  const bloc = useBloc(ArticleBloc);
  const { slug, viewer, article, readFailure, writeFailure } =
    useBlocState(ArticleBloc);
  const text = useLocalization(ArticleBloc);

  if (!article) {
    return (
      <Pending
        failure={readFailure}
        text={text}
        onRetry={() => bloc.add({ type: 'initialize', slug, viewer })}
      />
    );
  }
  return (
    <ArticleLayout
      {...links}
      article={article}
      isOwn={article.author.username === viewer}
      failure={writeFailure ?? readFailure}
      text={text}
      onFavorite={(on) => bloc.add({ type: 'favoritePressed', on })}
      onFollow={(on) =>
        bloc.add({ type: 'followPressed', username: article.author.username, on })
      }
      onDelete={() => bloc.add({ type: 'deletePressed' })}
    />
  );
}
