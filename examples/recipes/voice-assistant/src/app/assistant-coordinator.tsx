import { useActions } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { AssistantBloc } from '../assistant/assistant-bloc';

export function AssistantCoordinator({ children }: PropsWithChildren): ReactNode {
  const [lampOn, setLampOn] = useState(false);
  // #region coordinator
  useActions(AssistantBloc, {
    commandHeard: ({ command }) => {
      if (command === 'toggle-lamp') setLampOn((on) => !on);
    },
  });
  // #endregion
  return (
    <>
      {children}
      <p className="row spread">
        Reading lamp <span className="badge">{lampOn ? 'On' : 'Off'}</span>
      </p>
      <p className="muted">
        A made-up script: no microphone is used. Every third turn fails.
      </p>
    </>
  );
}
