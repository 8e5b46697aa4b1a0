import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { FareBloc } from './fare-bloc';
import { FareLayout } from './fare-layout';

export function FareWidget(): ReactNode {
  const bloc = useBloc(FareBloc);
  const { booking, booked, ...search } = useBlocState(FareBloc);

  return (
    <FareLayout {...search} onChoose={(city) => bloc.add({ type: 'cityChosen', city })}>
      <div className="row spread">
        <span className="muted">{`Booked: ${booked.join(', ') || 'nothing yet'}`}</span>
        <button
          className="primary"
          disabled={!search.fare}
          onClick={() => bloc.add({ type: 'bookPressed' })}
        >
          {booking === 'busy' ? 'Booking…' : 'Book'}
        </button>
      </div>
      {booking === 'failed' && (
        <p className="error" role="alert">
          The trip was not booked. Try again.
        </p>
      )}
    </FareLayout>
  );
}
