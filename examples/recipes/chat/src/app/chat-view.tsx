import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ChatBloc } from '../chat/chat-bloc';
import { chatContract } from '../chat/chat-contract';
import { ChatWidget } from '../chat/chat-widget';
import type { ChatRepository } from '../chat/contracts';
import { ChatCoordinator } from './chat-coordinator';
import { english } from './english';

interface Props {
  conversation: ChatRepository;
  compact: boolean;
  onOtherWindow: () => void;
}

export function ChatView({ conversation, compact, onOtherWindow }: Props): ReactNode {
  return (
    <View
      contract={chatContract}
      blocs={{ chat: () => new ChatBloc(conversation, english) }}
      initialize={{ chat: { compact } }}
    >
      <ChatCoordinator onOtherWindow={onOtherWindow}>
        <ChatWidget />
      </ChatCoordinator>
    </View>
  );
}
