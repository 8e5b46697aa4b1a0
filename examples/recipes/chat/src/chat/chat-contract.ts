import { viewContract } from '@de-comp/runtime/react';
import { ChatBloc } from './chat-bloc';

export const chatContract = viewContract({ chat: ChatBloc });
