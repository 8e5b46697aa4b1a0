import type { RequestFailure } from '@shared/conduit';
import { Avatar, Button, Errors } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import type { Profile, ProfileLocalization } from './profile-bloc';
import './profile.css';

interface Props {
  profile: Profile;
  action: ReactNode;
  failure: RequestFailure | undefined;
  text: ProfileLocalization;
  onFollow(on: boolean): void;
}

export function ProfileLayout({
  profile,
  action,
  failure,
  text,
  onFollow,
}: Props): ReactNode {
  const { username, following } = profile;
  return (
    <div className="user-info">
      <Avatar of={profile} className="user-img" />
      <h4 aria-level={1}>{username}</h4>
      <p>{profile.bio}</p>
      <div>
        {action ?? (
          <Button onClick={() => onFollow(!following)}>
            {text.follow(following, username)}
          </Button>
        )}
      </div>
      <Errors failure={failure} text={text} />
    </div>
  );
}
