import type { AssistantLocalization } from '../assistant/contracts';

export const english: AssistantLocalization = {
  start: 'Talk',
  stop: 'Stop',
  phases: {
    idle: 'Ready when you are',
    listening: 'Listening…',
    thinking: 'Thinking…',
    speaking: 'Speaking…',
    unheard: 'I did not catch that',
    failed: 'That did not work. Check the microphone.',
  },
};
