import {
  PollBloc,
  pollContract,
  PollWidget,
  type PollLocalization,
  type PollRepository,
} from '@components/poll';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { Track } from './analytics';
import { ExperimentCoordinator } from './experiment-coordinator';
import { withVariant, type Variant } from './variants';

const text: PollLocalization = {
  loading: 'Loading the poll…',
  loadFailed: 'The poll could not be loaded.',
  retry: 'Try again',
  voteFailed: 'Your vote was not counted.',
  votes: (count) => `${count} votes`,
  share: (fraction) => `${Math.round(fraction * 100)}%`,
};

interface Props {
  repository: PollRepository;
  variant: Variant;
  track: Track;
}

export function ExperimentView({ repository, variant, track }: Props): ReactNode {
  // #region view
  return (
    <View
      key={variant}
      contract={pollContract}
      blocs={{ poll: () => new PollBloc(withVariant(repository, variant), text) }}
      initialize={{ poll: {} }}
    >
      <ExperimentCoordinator variant={variant} track={track}>
        <PollWidget />
      </ExperimentCoordinator>
    </View>
  );
  // #endregion
}
