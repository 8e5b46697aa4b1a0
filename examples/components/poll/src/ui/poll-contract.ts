import { viewContract } from '@de-comp/runtime/react';
import { PollBloc } from '../domain/poll-bloc';

export const pollContract = viewContract({ poll: PollBloc });
