'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { Pending } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import { ProfileBloc } from './profile-bloc';
import { ProfileLayout } from './profile-layout';

/** `action` takes the place of the follow button, as on the user's own profile. */
export function ProfileWidget({ action }: { action?: ReactNode }): ReactNode {
  const bloc = useBloc(ProfileBloc);
  const { username, profile, readFailure, writeFailure } = useBlocState(ProfileBloc);
  const text = useLocalization(ProfileBloc);

  if (!profile)
    return (
      <Pending
        failure={readFailure}
        text={text}
        onRetry={() => bloc.add({ type: 'initialize', username })}
      />
    );
  return (
    <ProfileLayout
      profile={profile}
      action={action}
      failure={writeFailure}
      text={text}
      onFollow={(on) => bloc.add({ type: 'followPressed', on })}
    />
  );
}
