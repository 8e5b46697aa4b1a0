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

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={placeholderNameContract}
      blocs={{
        placeholderName: () => new PlaceholderNameBloc(screenNameLocalization),
      }}
      initialize={{ placeholderName: {} }}
    >
      <ScreenNameCoordinator>
        <PlaceholderNameWidget />
      </ScreenNameCoordinator>
    </View>
  );
}
