import type { ReactNode } from 'react';
import type { Fare } from './fare-bloc';
import { cities } from './sample-fares';
import './fare.css';

interface Props {
  city?: string;
  fare?: Fare;
  hasFailed?: boolean;
  onChoose(city: string): void;
  children?: ReactNode;
}

export function FareLayout(props: Props): ReactNode {
  const { city, fare, hasFailed, onChoose, children } = props;
  const note = city ? 'Finding a fare…' : 'Choose a city.';

  return (
    <section className="card">
      <h1>Trains from Paris</h1>
      <div className="row">
        {cities.map((name) => (
          <button
            key={name}
            className="grow"
            aria-pressed={name === city}
            onClick={() => onChoose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div className="ticket" role="status" data-issued={Boolean(fare)}>
        {fare ? (
          <>
            <b>{`Paris → ${fare.to}`}</b>
            <span className="big">{`€${fare.euros}`}</span>
          </>
        ) : (
          !hasFailed && <span className="muted">{note}</span>
        )}
        {hasFailed && <span className="field-error">No fare could be found.</span>}
      </div>
      {fare && fare.to !== city && (
        <p className="error">
          {`You chose ${city}, but this is the fare to ${fare.to}.`}
        </p>
      )}
      {children}
    </section>
  );
}
