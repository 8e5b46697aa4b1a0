import { BlocProvider, useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { walks } from './made-up-walks';
import { WalkBloc, type WalkRepository } from './walk-bloc';
import { WalkWidget } from './widgets';

const repository: WalkRepository = { find: (id) => walks.find((it) => it.id === id) };

// #region coordinator
function WalkCoordinator({ children }: PropsWithChildren): ReactNode {
  const walk = useBloc(WalkBloc);
  const navigate = useNavigate();
  const { id = '' } = useParams();

  useEffect(() => walk.add({ type: 'initialize', id }), [walk, id]);
  useActions(WalkBloc, { finished: () => void navigate('/') });
  return children;
}
// #endregion

export function WalkView(): ReactNode {
  return (
    <BlocProvider of={WalkBloc} create={() => new WalkBloc(repository)}>
      <WalkCoordinator>
        <WalkWidget />
      </WalkCoordinator>
    </BlocProvider>
  );
}
