import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TimerBloc } from './timer-bloc';
import { TimerLayout } from './timer-layout';

export function TimerWidget(): ReactNode {
  const bloc = useBloc(TimerBloc);
  const state = useBlocState(bloc);
  return (
    <TimerLayout
      {...state}
      text={useLocalization(bloc)}
      onToggle={() =>
        bloc.add({ type: state.status === 'running' ? 'paused' : 'started' })
      }
      onReset={() => bloc.add({ type: 'reset' })}
    />
  );
}
