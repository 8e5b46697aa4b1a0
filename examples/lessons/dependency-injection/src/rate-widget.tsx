import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { RateBloc } from './rate-bloc';

export function RateWidget(): ReactNode {
  const state = useBlocState(RateBloc);
  return (
    <section className="card" aria-live="polite">
      <h2>One euro buys</h2>
      {state.status === 'loading' && <p className="big">…</p>}
      {state.status === 'failed' && <p className="error">No rate at the moment.</p>}
      {state.status === 'ready' && <p className="big">{`¥${state.rate.toFixed(2)}`}</p>}
    </section>
  );
}
