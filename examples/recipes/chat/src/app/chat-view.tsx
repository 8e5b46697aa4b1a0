import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ChatBloc } from '../chat/chat-bloc';
import { chatContract, ChatWidget } from '../chat/chat-widget';
import type { ChatRepository } from '../chat/contracts';
import { ChatCoordinator, type Placement } from './chat-coordinator';
import { english } from './english';

export function ChatView({
  conversation,
  ...placement
}: Placement & { conversation: ChatRepository }): ReactNode {
  return (
    <View
      contract={chatContract}
      blocs={{ chat: () => new ChatBloc(conversation, english) }}
    >
      <ChatCoordinator {...placement}>
        <ChatWidget />
      </ChatCoordinator>
    </View>
  );
}
