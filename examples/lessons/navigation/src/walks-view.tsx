import { BlocProvider, useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { walks } from './made-up-walks';
import { WalksBloc } from './walks-bloc';
import { WalksWidget } from './widgets';

// #region coordinator
function WalksCoordinator({ children }: PropsWithChildren): ReactNode {
  const navigate = useNavigate();
  useActions(WalksBloc, {
    walkChosen: ({ id }) => void navigate(`/walks/${encodeURIComponent(id)}`),
  });
  return children;
}
// #endregion

export function WalksView(): ReactNode {
  return (
    <BlocProvider of={WalksBloc} create={() => new WalksBloc(walks)}>
      <WalksCoordinator>
        <WalksWidget />
      </WalksCoordinator>
    </BlocProvider>
  );
}
