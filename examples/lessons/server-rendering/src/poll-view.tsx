import { BlocProvider, useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PollBloc, type Poll } from './poll-bloc';

function PollWidget(): ReactNode {
  const bloc = useBloc(PollBloc);
  const { question, votes } = useBlocState(PollBloc);
  return (
    <div className="card">
      <h2>{question}</h2>
      <div className="row spread">
        <output className="big">{votes}</output>
        <button onClick={() => bloc.add({ type: 'voted' })}>Vote</button>
      </div>
    </div>
  );
}

// #region view
export function PollView({ poll }: { poll: Poll }): ReactNode {
  return (
    <BlocProvider of={PollBloc} create={() => new PollBloc(poll)}>
      <PollWidget />
    </BlocProvider>
  );
}
// #endregion
