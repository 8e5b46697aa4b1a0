import { viewContract } from '@de-comp/runtime/react';
import { CounterBloc } from './counter-bloc';

export const counterContract = viewContract({ counter: CounterBloc });
