import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { SeatsBloc } from './seats-bloc';
import './seats.css';

export const seatsContract = viewContract({ seats: SeatsBloc });

export function SeatsWidget(): ReactNode {
  const bloc = useBloc(SeatsBloc);
  const { status, seats, hold } = useBlocState(SeatsBloc);

  return (
    <section className="card">
      <div className="row spread" aria-live="polite">
        <h2>Pick a seat</h2>
        {hold?.status === 'pending' && (
          <span className="badge">{`Holding ${hold.name}…`}</span>
        )}
        {hold?.status === 'failed' && (
          <span className="field-error">{`${hold.name} could not be held.`}</span>
        )}
      </div>
      <div className="coach">
        {status === 'loading' && <p className="muted">Loading seats…</p>}
        {status === 'failed' && <p className="error">The seats could not be loaded.</p>}
        {seats.map((seat) => (
          <button
            key={seat.name}
            disabled={seat.isTaken}
            aria-pressed={hold?.name === seat.name && hold.status === 'held'}
            data-hold={hold?.name === seat.name ? hold.status : undefined}
            onClick={() => bloc.add({ type: 'seatPressed', seat })}
          >
            {seat.name}
          </button>
        ))}
      </div>
    </section>
  );
}
