import {
  ProfileBloc,
  profileContract,
  ProfileWidget,
} from '@components/conduit-profile';
import { ConduitRepository, Session } from '@data/conduit-repository';
import { useActions, useBlocState, useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Link, useMatch, useParams } from 'react-router';
import { FeedView } from '../features/feed-view';
import { pathTo, useSignIn } from '../links';
import { profileLocalization } from '../localization/profile';
import { pages as text } from '../localization/pages';
import { Tab } from '../shell/tab';

export { ProfilePage as Component };

function ProfilePage(): ReactNode {
  const repository = useRepository(ConduitRepository);
  const { username = '' } = useParams();
  const isFavorites = Boolean(useMatch('/profile/:username/favorites'));
  const isOwn = useBlocState(Session, ({ user }) => user?.username === username);
  const path = pathTo('profile', username);

  return (
    <div className="profile-page">
      <title>{text.title(username)}</title>
      <View
        contract={profileContract}
        blocs={{ profile: () => new ProfileBloc(repository, profileLocalization) }}
        initialize={{ profile: { username } }}
      >
        <ProfileCoordinator />
        <ProfileWidget
          action={
            isOwn ? (
              <Link to="/settings" className="btn">
                {text.editSettings}
              </Link>
            ) : undefined
          }
        />
      </View>
      <div className="feed-toggle">
        <Tab to={isFavorites ? path : `${path}?page=1`} isActive={!isFavorites}>
          {text.ownArticles}
        </Tab>
        <Tab to={`${path}/favorites`} isActive={isFavorites}>
          {text.favoriteArticles}
        </Tab>
      </div>
      <FeedView
        source={{ kind: isFavorites ? 'favorited' : 'author', name: username }}
        empty={text.noArticles}
      />
    </div>
  );
}

function ProfileCoordinator(): null {
  useActions(ProfileBloc, { signInNeeded: useSignIn() });
  return null;
}
