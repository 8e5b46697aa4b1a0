import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ComponentType, ReactNode } from 'react';
import { WalkBloc } from './walk-bloc';
import { WalksCubit } from './walks-cubit';

// #region link
export type WalkLinkProps = { id: string; children: ReactNode };
type Props = { WalkLink: ComponentType<WalkLinkProps> };

export function WalksWidget({ WalkLink }: Props): ReactNode {
  const walks = useBlocState(WalksCubit);
  return (
    <section className="card">
      <h2>Walks</h2>
      <ul className="list">
        {walks.map(({ id, name }) => (
          <li key={id}>
            <WalkLink id={id}>{name}</WalkLink>
          </li>
        ))}
      </ul>
    </section>
  );
}
// #endregion

export function WalkWidget(): ReactNode {
  const bloc = useBloc(WalkBloc);
  const state = useBlocState(WalkBloc);
  return (
    <section className="card">
      <div className="row spread">
        <h2>{state.status === 'ready' ? state.walk.name : 'Walk'}</h2>
        <button onClick={() => bloc.add({ type: 'donePressed' })}>Done</button>
      </div>
      {state.status === 'missing' && <p className="error">There is no such walk.</p>}
      {state.status === 'ready' && <p className="big">{`${state.walk.km} km`}</p>}
    </section>
  );
}
