import type { ChatRepository } from '../../../examples/recipes/chat/src/chat/contracts';
import { SampleConversation } from '../../../examples/recipes/chat/src/app/sample-conversation';

// Made-up data, kept in memory. Replace it with your own source.
const conversation = new SampleConversation();

export const chatRepository: ChatRepository = {
  messages: () => conversation.messages(),
  send: (body) => conversation.send(body),
  resend: (id) => conversation.resend(id),
};
