import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Hint } from './hint';
import { SeatsBloc } from './seats-bloc';
import { Stepper } from './stepper';

export function SeatsWidget(): ReactNode {
  const bloc = useBloc(SeatsBloc);
  const { count, left } = useBlocState(SeatsBloc);
  return (
    <section className="card" data-component="Seats: a component">
      <div className="row spread">
        <h2>Night train to Vienna</h2>
        <span className="badge">
          {left === undefined ? 'Checking…' : `${left - count} left`}
        </span>
      </div>
      <Stepper
        label="Seats"
        value={count}
        onChange={(count) => bloc.add({ type: 'countChanged', count })}
      />
      <Hint title="Luggage">Two bags a seat. Bicycles travel in coach 1.</Hint>
    </section>
  );
}
