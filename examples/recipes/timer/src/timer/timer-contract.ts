import { viewContract } from '@de-comp/runtime/react';
import { TimerBloc } from './timer-bloc';

export const timerContract = viewContract({ timer: TimerBloc });
