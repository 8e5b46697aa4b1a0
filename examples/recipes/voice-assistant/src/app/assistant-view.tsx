import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { AssistantRepository } from '../assistant/contracts';
import { AssistantBloc } from '../assistant/assistant-bloc';
import { assistantContract } from '../assistant/assistant-contract';
import { AssistantWidget } from '../assistant/assistant-widget';
import { AssistantCoordinator } from './assistant-coordinator';
import { english } from './english';
import { scriptedVoice } from './scripted-voice';

export function AssistantView({
  voice = scriptedVoice(),
}: {
  voice?: AssistantRepository;
}): ReactNode {
  return (
    <View
      contract={assistantContract}
      blocs={{ assistant: () => new AssistantBloc(voice, english) }}
    >
      <AssistantCoordinator>
        <AssistantWidget />
      </AssistantCoordinator>
    </View>
  );
}
