import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { FeedRepository } from '../feed/contracts';
import { FeedBloc } from '../feed/feed-bloc';
import { feedContract } from '../feed/feed-contract';
import { FeedWidget } from '../feed/feed-widget';
import { english } from './english';
import { FeedCoordinator } from './feed-coordinator';
import { sampleFeed } from './sample-feed';

export function FeedView({
  feed = sampleFeed(),
}: {
  feed?: FeedRepository;
}): ReactNode {
  return (
    <View
      contract={feedContract}
      blocs={{ feed: () => new FeedBloc(feed, english) }}
      initialize={{ feed: {} }}
    >
      <FeedCoordinator>
        <FeedWidget />
      </FeedCoordinator>
    </View>
  );
}
