'use client';

import { ProfileBloc, profileContract, ProfileWidget } from '@components/conduit-profile';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { profileLocalization } from './profile-localization';
import { profileRepository } from './profile-repository';
import { ScreenNameCoordinator } from './screen-name-coordinator';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={profileContract}
      blocs={{ profile: () => new ProfileBloc(profileRepository, profileLocalization) }}
      initialize={{ profile: { username: 'marisol' } }}
    >
      <ScreenNameCoordinator>
        <ProfileWidget />
      </ScreenNameCoordinator>
    </View>
  );
}
