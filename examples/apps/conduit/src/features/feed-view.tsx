import {
  FeedBloc,
  feedContract,
  FeedWidget,
  type FeedSource,
} from '@components/conduit-feed';
import { ConduitRepository } from '@data/conduit-repository';
import { useActions, useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { ArticleLink, AuthorLink, useSignIn } from '../links';
import { feedLocalization } from '../localization/feed';

// #region view
export function FeedView({
  source,
  empty,
}: {
  source: FeedSource;
  empty: ReactNode;
}): ReactNode {
  const repository = useRepository(ConduitRepository);
  const [query] = useSearchParams();
  // Anyone can type a URL, so anything but a page number means the first page.
  const page = Number(/^[1-9]\d{0,8}$/.exec(query.get('page') ?? '')?.[0] ?? 1);

  return (
    <View
      contract={feedContract}
      blocs={{ feed: () => new FeedBloc(repository, feedLocalization) }}
      initialize={{ feed: { source, page } }}
    >
      <FeedCoordinator />
      <FeedWidget ArticleLink={ArticleLink} AuthorLink={AuthorLink} empty={empty} />
    </View>
  );
}

function FeedCoordinator(): null {
  const [query, setQuery] = useSearchParams();
  useActions(FeedBloc, {
    pageChosen: ({ page }) =>
      setQuery({ ...Object.fromEntries(query), page: `${page}` }),
    signInNeeded: useSignIn(),
  });
  return null;
}
// #endregion
