import type { AssistantRepository } from '../../../examples/recipes/voice-assistant/src/assistant/contracts';
import { scriptedVoice } from '../../../examples/recipes/voice-assistant/src/app/scripted-voice';

// Made-up data, kept in memory. Replace it with your own source.
const voice = scriptedVoice();

export const assistantRepository: AssistantRepository = {
  listen: () => voice.listen(),
  answer: (words, signal) => voice.answer(words, signal),
  speak: (reply) => voice.speak(reply),
};
