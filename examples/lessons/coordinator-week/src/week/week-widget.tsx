import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { WeekBloc } from './week-bloc';

export const weekContract = viewContract({ week: WeekBloc });

export function WeekWidget(): ReactNode {
  const bloc = useBloc(WeekBloc);
  const { city, days } = useBlocState(WeekBloc);
  return (
    <section className="card">
      <h2>{city || 'Choose a city'}</h2>
      {days.map(({ name, celsius }) => (
        <button
          key={name}
          className="row spread"
          onClick={() => bloc.add({ type: 'dayPressed', day: name })}
        >
          <span>{name}</span> <b>{`${celsius}°`}</b>
        </button>
      ))}
    </section>
  );
}
