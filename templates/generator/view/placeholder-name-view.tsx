import {
  PlaceholderNameBloc,
  placeholderNameContract,
  PlaceholderNameWidget,
} from '@components/placeholder-name';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PlaceholderNameCoordinator } from './placeholder-name-coordinator';
import { placeholderNameLocalization } from './placeholder-name-localization';
import { placeholderNameRepository } from './placeholder-name-repository';

export function PlaceholderNameView(): ReactNode {
  return (
    <View
      contract={placeholderNameContract}
      blocs={{
        placeholderName: () =>
          new PlaceholderNameBloc(placeholderNameRepository, placeholderNameLocalization),
      }}
    >
      <PlaceholderNameCoordinator>
        <PlaceholderNameWidget />
      </PlaceholderNameCoordinator>
    </View>
  );
}
