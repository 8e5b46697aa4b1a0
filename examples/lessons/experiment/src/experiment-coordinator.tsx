import { PollBloc } from '@components/poll';
import { useActions, useBlocState } from '@de-comp/runtime/react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import type { Track } from './analytics';
import type { Variant } from './variants';

interface Props {
  variant: Variant;
  track: Track;
  children: ReactNode;
}

export function ExperimentCoordinator({ variant, track, children }: Props): ReactNode {
  // #region track
  const isShown = useBlocState(PollBloc, ({ status }) => status === 'ready');
  const trackShown = useEffectEvent(() => track({ name: 'poll_shown', variant }));
  useEffect(() => {
    if (isShown) trackShown();
  }, [isShown]);

  useActions(PollBloc, {
    voteCounted: ({ choiceId }) => track({ name: 'poll_voted', variant, choiceId }),
  });
  // #endregion

  return children;
}
