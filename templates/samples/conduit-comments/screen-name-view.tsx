'use client';

import { CommentsBloc, commentsContract, CommentsWidget } from '@components/conduit-comments';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { viewer } from '../sample-data/conduit';
import { AuthorLink } from '../sample-data/conduit-links';
import { commentsLocalization } from './comments-localization';
import { commentsRepository } from './comments-repository';
import { ScreenNameCoordinator } from './screen-name-coordinator';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={commentsContract}
      blocs={{ comments: () => new CommentsBloc(commentsRepository, commentsLocalization) }}
      initialize={{ comments: { slug: 'overnight-loaf', viewer } }}
    >
      <ScreenNameCoordinator>
        <CommentsWidget AuthorLink={AuthorLink} />
      </ScreenNameCoordinator>
    </View>
  );
}
