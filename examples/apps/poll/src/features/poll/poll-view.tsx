import {
  PollBloc,
  pollContract,
  PollWidget,
  type PollRepository,
} from '@components/poll';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PollCoordinator } from './poll-coordinator';
import { pollLocalization } from './poll-localization';

interface Props {
  repository: PollRepository;
  onAction: (description: string) => void;
}

export function PollView({ repository, onAction }: Props): ReactNode {
  return (
    <View
      contract={pollContract}
      blocs={{ poll: () => new PollBloc(repository, pollLocalization) }}
      initialize={{ poll: {} }}
    >
      <PollCoordinator onAction={onAction}>
        <PollWidget />
      </PollCoordinator>
    </View>
  );
}
