'use client';

import {
  PlaceholderNameBloc,
  placeholderNameContract,
  PlaceholderNameWidget,
} from '@components/placeholder-name';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ScreenNameCoordinator } from './screen-name-coordinator';
import { screenNameLocalization } from './screen-name-localization';
import { screenNameRepository } from './screen-name-repository';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={placeholderNameContract}
      blocs={{
        placeholderName: () =>
          new PlaceholderNameBloc(screenNameRepository, screenNameLocalization),
      }}
      initialize={{ placeholderName: {} }}
    >
      <ScreenNameCoordinator>
        <PlaceholderNameWidget />
      </ScreenNameCoordinator>
    </View>
  );
}
