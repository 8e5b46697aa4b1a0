import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { api, member, type RootState } from './store';

/** The part of the app that has not moved. It reads the store, and has no bloc. */
export function ReduxPanel(): ReactNode {
  const dispatch = useDispatch();
  const { starred, notice } = useSelector((state: RootState) => state.member);
  // Unlike `useQuery`, this does not subscribe, so only the bloc keeps the entry.
  const { currentData, status } = api.endpoints.tools.useQueryState();
  const onShelves = currentData?.reduce((sum, tool) => sum + tool.onShelf, 0);

  return (
    <section className="redux-panel">
      <header className="row spread">
        <b>Still on Redux</b>
        <span role="status" className="muted">
          {notice}
        </span>
      </header>
      <p className="row">
        <code className="grow">starred</code>
        {['drill', 'ladder', 'sander'].map((id) => (
          <button
            key={id}
            aria-pressed={starred.includes(id)}
            onClick={() => dispatch(member.actions.starToggled(id))}
          >
            {id}
          </button>
        ))}
      </p>
      <p className="row">
        <code className="grow">tools</code>
        <span className="muted">{currentData && `${onShelves} left`}</span>
        <b data-entry={status}>{status === 'uninitialized' ? 'not cached' : status}</b>
        <button onClick={() => dispatch(api.util.invalidateTags(['Tool']))}>
          Invalidate
        </button>
      </p>
    </section>
  );
}
