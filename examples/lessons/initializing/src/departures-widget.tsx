import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { DeparturesBloc } from './departures-bloc';

export function DeparturesWidget(): ReactNode {
  const bloc = useBloc(DeparturesBloc);
  const { board, compact, byName } = useBlocState(DeparturesBloc);
  const trains = board?.trains.slice(0, compact ? 1 : undefined) ?? [];
  if (byName) trains.sort((a, b) => a.to.localeCompare(b.to));

  return (
    <section className="card">
      <div className="row spread">
        <h2 aria-live="polite">{board ? `From ${board.station}` : 'Loading…'}</h2>
        <button
          aria-pressed={byName}
          onClick={() => bloc.add({ type: 'orderToggled' })}
        >
          A to Z
        </button>
      </div>
      <ul className="list">
        {trains.map(({ to, minutes }) => (
          <li key={to} className="row spread">
            <span>{to}</span>
            <span className="badge">{`${minutes} min`}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
