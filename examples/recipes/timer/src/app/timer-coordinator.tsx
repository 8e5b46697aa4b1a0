import { useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, useState, type PropsWithChildren, type ReactNode } from 'react';
import { TimerBloc } from '../timer/timer-bloc';

export function TimerCoordinator({ children }: PropsWithChildren): ReactNode {
  // #region coordinator
  const timer = useBloc(TimerBloc);
  const [rounds, setRounds] = useState(0);

  useEffect(() => timer.add({ type: 'initialize', durationMs: 10_000 }), [timer]);
  useActions(timer, { finished: () => setRounds((count) => count + 1) });
  // #endregion

  return (
    <>
      {children}
      <p className="muted">{`Rounds finished: ${rounds}`}</p>
    </>
  );
}
