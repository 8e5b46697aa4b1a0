import { useActions } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { TimerBloc } from '../timer/timer-bloc';

export function TimerCoordinator({ children }: PropsWithChildren): ReactNode {
  // #region coordinator
  const [rounds, setRounds] = useState(0);

  useActions(TimerBloc, { finished: () => setRounds((count) => count + 1) });
  // #endregion

  return (
    <>
      {children}
      <p className="muted">{`Rounds finished: ${rounds}`}</p>
    </>
  );
}
