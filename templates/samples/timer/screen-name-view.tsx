'use client';

import { TimerBloc } from '../../../examples/recipes/timer/src/timer/timer-bloc';
import { timerContract } from '../../../examples/recipes/timer/src/timer/timer-contract';
import { TimerWidget } from '../../../examples/recipes/timer/src/timer/timer-widget';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ScreenNameCoordinator } from './screen-name-coordinator';
import { timerLocalization } from './timer-localization';
import { timerRepository } from './timer-repository';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={timerContract}
      blocs={{ timer: () => new TimerBloc(timerRepository, timerLocalization) }}
      initialize={{ timer: { durationMs: 10_000 } }}
    >
      <ScreenNameCoordinator>
        <TimerWidget />
      </ScreenNameCoordinator>
    </View>
  );
}
