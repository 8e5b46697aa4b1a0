import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { TrailsRepository } from '../trails/contracts';
import { TrailsBloc } from '../trails/trails-bloc';
import { trailsContract } from '../trails/trails-contract';
import { TrailsWidget } from '../trails/trails-widget';
import { english } from './english';
import { sampleTrails } from './sample-trails';
import { TrailsCoordinator } from './trails-coordinator';

export function TrailsView({
  trails = sampleTrails(),
}: {
  trails?: TrailsRepository;
}): ReactNode {
  return (
    <View
      contract={trailsContract}
      blocs={{ trails: () => new TrailsBloc(trails, english) }}
    >
      <TrailsCoordinator>
        <TrailsWidget />
      </TrailsCoordinator>
    </View>
  );
}
