'use client';

import { ArticleBloc, articleContract, ArticleWidget } from '@components/conduit-article';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { viewer } from '../sample-data/conduit';
import { AuthorLink, EditorLink } from '../sample-data/conduit-links';
import { articleLocalization } from './article-localization';
import { articleRepository } from './article-repository';
import { ScreenNameCoordinator } from './screen-name-coordinator';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={articleContract}
      blocs={{ article: () => new ArticleBloc(articleRepository, articleLocalization) }}
      initialize={{ article: { slug: 'overnight-loaf', viewer: viewer.username } }}
    >
      <ScreenNameCoordinator>
        <ArticleWidget AuthorLink={AuthorLink} EditorLink={EditorLink} />
      </ScreenNameCoordinator>
    </View>
  );
}
