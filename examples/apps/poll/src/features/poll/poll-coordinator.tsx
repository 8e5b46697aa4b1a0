import { PollBloc } from '@components/poll';
import { useActions } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';

interface Props {
  onAction: (description: string) => void;
  children: ReactNode;
}

export function PollCoordinator({ onAction, children }: Props): ReactNode {
  useActions(PollBloc, {
    voteCounted: ({ type, choiceId }) => onAction(`${type}: ${choiceId}`),
  });

  return children;
}
