import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TicketBloc } from './ticket-bloc';
import './ticket.css';

export const ticketContract = viewContract({ ticket: TicketBloc });

export function TicketWidget(): ReactNode {
  const bloc = useBloc(TicketBloc);
  const { city, seat } = useBlocState(TicketBloc);
  const isWrong = seat !== undefined && seat.city !== city;

  return (
    <section className="card">
      <div className="row">
        {['Oslo', 'Rome'].map((name) => (
          <button
            key={name}
            className="grow"
            aria-pressed={name === city}
            onClick={() => bloc.add({ type: 'cityPressed', city: name })}
          >
            {name}
          </button>
        ))}
      </div>
      <div
        className="ticket"
        role="status"
        data-seated={Boolean(seat)}
        data-wrong={isWrong}
      >
        <h1>{`Paris → ${city}`}</h1>
        <span>{seat ? `Seat ${seat.name}` : 'No seat'}</span>
        {isWrong && <p>{`That seat is on the train to ${seat.city}.`}</p>}
      </div>
    </section>
  );
}
