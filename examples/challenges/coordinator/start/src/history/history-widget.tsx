import { useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { HistoryBloc } from './history-bloc';

export const historyContract = viewContract({ history: HistoryBloc });

export function HistoryWidget(): ReactNode {
  const labels = useBlocState(HistoryBloc);
  return (
    <section className="row muted" aria-label="History">
      {labels.length === 0 ? 'Nothing opened yet.' : 'Opened:'}
      {labels.map((label) => (
        <span key={label} className="badge">
          {label}
        </span>
      ))}
    </section>
  );
}
