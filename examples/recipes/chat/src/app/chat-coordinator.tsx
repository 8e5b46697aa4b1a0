import { useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';
import { ChatBloc } from '../chat/chat-bloc';

export interface Placement {
  compact: boolean;
  onOtherWindow: () => void;
}

export function ChatCoordinator({
  compact,
  onOtherWindow,
  children,
}: PropsWithChildren<Placement>): ReactNode {
  const chat = useBloc(ChatBloc);
  useEffect(() => chat.add({ type: 'initialize', compact }), [chat, compact]);
  useActions(chat, { otherWindowRequested: onOtherWindow });
  return children;
}
