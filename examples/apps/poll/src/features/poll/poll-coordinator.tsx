import { PollBloc } from '@components/poll';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, type ReactNode } from 'react';

interface Props {
  onAction: (description: string) => void;
  children: ReactNode;
}

export function PollCoordinator({ onAction, children }: Props): ReactNode {
  const poll = useBloc(PollBloc);
  useEffect(() => poll.add({ type: 'initialize' }), [poll]);

  useActions(PollBloc, {
    voteCounted: ({ type, choiceId }) => onAction(`${type}: ${choiceId}`),
  });

  return children;
}
