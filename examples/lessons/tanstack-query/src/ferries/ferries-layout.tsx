import type { ReactNode } from 'react';
import type { FerriesState } from './ferries-bloc';
import { islands, type FerriesLocalization, type Island } from './ferries-contracts';
import './ferries.css';

interface Props extends FerriesState {
  text: FerriesLocalization;
  onIsland: (island: Island) => void;
  onBook: (id: string) => void;
}

export function FerriesLayout(props: Props): ReactNode {
  const { text, island, sailings = [], loading, failure, booking } = props;
  const statusOf = (id: string): string | undefined =>
    booking?.id === id ? booking.status : undefined;

  return (
    <section className="card ferries">
      <header className="row spread">
        <h2>{text.title(island)}</h2>
        <span role="status">{loading && text.loading}</span>
      </header>
      <div className="row">
        {islands.map((name) => (
          <button
            key={name}
            className="grow"
            aria-pressed={name === island}
            onClick={() => props.onIsland(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div className="ferries-sailings">
        {failure && (
          <p className="error" role="alert">
            {text.failures[failure]}
          </p>
        )}
        <ul className="list">
          {sailings.map(({ id, time, seatsLeft }) => (
            <li key={id} className="row">
              <time>{time}</time>
              {statusOf(id) === 'failed' ? (
                <span className="grow field-error" role="alert">
                  {text.bookingFailed}
                </span>
              ) : (
                <span className="grow muted">{text.seatsLeft(seatsLeft)}</span>
              )}
              <button disabled={seatsLeft === 0} onClick={() => props.onBook(id)}>
                {statusOf(id) === 'waiting' ? text.booking : text.book}
              </button>
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
