'use client';

import { FeedBloc, feedContract, FeedWidget } from '@components/conduit-feed';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ArticleLink, AuthorLink } from '../sample-data/conduit-links';
import { feedLocalization } from './feed-localization';
import { feedRepository } from './feed-repository';
import { ScreenNameCoordinator } from './screen-name-coordinator';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={feedContract}
      blocs={{ feed: () => new FeedBloc(feedRepository, feedLocalization) }}
      initialize={{ feed: { source: { kind: 'all' }, page: 1 } }}
    >
      <ScreenNameCoordinator>
        <FeedWidget
          ArticleLink={ArticleLink}
          AuthorLink={AuthorLink}
          empty="No articles are here yet."
        />
      </ScreenNameCoordinator>
    </View>
  );
}
