import { viewContract } from '@de-comp/runtime/react';
import { CounterBloc } from '../domain/counter-bloc';

export const counterContract = viewContract({ counter: CounterBloc });
