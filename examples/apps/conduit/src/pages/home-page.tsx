import type { FeedSource } from '@components/conduit-feed';
import { Session } from '@data/conduit-repository';
import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import { FeedView } from '../features/feed-view';
import { PopularTags } from '../features/popular-tags';
import { pathTo } from '../links';
import { pages as text } from '../localization/pages';
import { Tab } from '../shell/tab';

export { HomePage as Component };

function HomePage(): ReactNode {
  const { tag } = useParams();
  const [query] = useSearchParams();
  const isSignedIn = useBlocState(Session, ({ status }) => status === 'authenticated');
  const source: FeedSource = tag
    ? { kind: 'tag', name: tag }
    : { kind: query.get('feed') === 'following' ? 'following' : 'all' };
  const emptyFeed = (
    <>
      <p>{text.emptyFeed}</p>
      <Link to="/">{text.browse}</Link>
    </>
  );

  return (
    <div className="home-page">
      <div className="banner">
        <h1>{text.headline}</h1>
        <p>{text.subline}</p>
      </div>
      <div className="feed-toggle">
        {isSignedIn && (
          <Tab to="/?feed=following" isActive={source.kind === 'following'}>
            {text.yourFeed}
          </Tab>
        )}
        <Tab to="/" isActive={source.kind === 'all'}>
          {text.globalFeed}
        </Tab>
        {tag && (
          <Tab to={pathTo('tag', tag)} isActive>
            {text.tagFeed(tag)}
          </Tab>
        )}
      </div>
      <FeedView
        source={source}
        empty={source.kind === 'following' ? emptyFeed : text.noArticles}
      />
      <PopularTags />
    </div>
  );
}
