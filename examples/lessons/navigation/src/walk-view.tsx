import { BlocProvider, useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { walks } from './made-up-walks';
import { WalkBloc, type WalkRepository } from './walk-bloc';
import { WalkWidget } from './widgets';

const repository: WalkRepository = { find: (id) => walks.find((it) => it.id === id) };

// #region coordinator
function WalkCoordinator({ children }: PropsWithChildren): ReactNode {
  const navigate = useNavigate();
  useActions(WalkBloc, { finished: () => void navigate('/') });
  return children;
}

export function WalkView(): ReactNode {
  const { id = '' } = useParams();
  return (
    <BlocProvider
      of={WalkBloc}
      create={() => new WalkBloc(repository)}
      initialize={{ id }}
    >
      <WalkCoordinator>
        <WalkWidget />
      </WalkCoordinator>
    </BlocProvider>
  );
}
// #endregion
