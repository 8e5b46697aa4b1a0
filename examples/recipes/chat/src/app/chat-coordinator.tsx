import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { ChatBloc } from '../chat/chat-bloc';

export function ChatCoordinator({
  onOtherWindow,
  children,
}: PropsWithChildren<{ onOtherWindow: () => void }>): ReactNode {
  useActions(ChatBloc, { otherWindowRequested: onOtherWindow });
  return children;
}
