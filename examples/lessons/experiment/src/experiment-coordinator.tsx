import { PollBloc } from '@components/poll';
import { useActions, useBloc, useBlocListener } from '@de-comp/runtime/react';
import { useEffect, type ReactNode } from 'react';
import type { Track } from './analytics';
import type { Variant } from './variants';

interface Props {
  variant: Variant;
  track: Track;
  children: ReactNode;
}

export function ExperimentCoordinator({ variant, track, children }: Props): ReactNode {
  const poll = useBloc(PollBloc);

  // #region track
  useBlocListener(
    PollBloc,
    () => track({ name: 'poll_shown', variant }),
    (previous, current) => previous.status !== 'ready' && current.status === 'ready',
  );

  useActions(PollBloc, {
    voteCounted: ({ choiceId }) => track({ name: 'poll_voted', variant, choiceId }),
  });
  // #endregion

  useEffect(() => poll.add({ type: 'initialize' }), [poll]);

  return children;
}
