import { viewContract } from '@de-comp/runtime/react';
import { AssistantBloc } from './assistant-bloc';

export const assistantContract = viewContract({ assistant: AssistantBloc });
