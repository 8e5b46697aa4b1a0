import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { FeedBloc } from '../feed/feed-bloc';
import { feedContract, FeedWidget } from '../feed/feed-widget';
import { english } from './english';
import { FeedCoordinator } from './feed-coordinator';
import { sampleFeed } from './sample-feed';

export function FeedView(): ReactNode {
  return (
    <View
      contract={feedContract}
      blocs={{ feed: () => new FeedBloc(sampleFeed(), english) }}
      initialize={{ feed: {} }}
    >
      <FeedCoordinator>
        <FeedWidget />
      </FeedCoordinator>
    </View>
  );
}
