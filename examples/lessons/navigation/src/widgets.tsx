import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { WalkBloc } from './walk-bloc';
import { WalksBloc } from './walks-bloc';

export function WalksWidget(): ReactNode {
  const bloc = useBloc(WalksBloc);
  const walks = useBlocState(WalksBloc);
  return (
    <section className="card">
      <h2>Walks</h2>
      {walks.map(({ id, name }) => (
        <button key={id} onClick={() => bloc.add({ type: 'walkPressed', id })}>
          {name}
        </button>
      ))}
    </section>
  );
}

export function WalkWidget(): ReactNode {
  const bloc = useBloc(WalkBloc);
  const state = useBlocState(WalkBloc);
  return (
    <section className="card">
      {state.status === 'missing' && <p className="error">There is no such walk.</p>}
      {state.status === 'ready' && (
        <>
          <h2>{state.walk.name}</h2>
          <p className="big">{state.walk.km} km</p>
        </>
      )}
      <button onClick={() => bloc.add({ type: 'donePressed' })}>Done</button>
    </section>
  );
}
