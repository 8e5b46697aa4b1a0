import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TimerBloc } from '../timer/timer-bloc';
import { timerContract } from '../timer/timer-contract';
import { TimerWidget } from '../timer/timer-widget';
import { english } from './english';
import { systemClock } from './system-clock';
import { TimerCoordinator } from './timer-coordinator';

export function TimerView(): ReactNode {
  return (
    <View
      contract={timerContract}
      blocs={{ timer: () => new TimerBloc(systemClock, english) }}
      initialize={{ timer: { durationMs: 10_000 } }}
    >
      <TimerCoordinator>
        <TimerWidget />
      </TimerCoordinator>
    </View>
  );
}
