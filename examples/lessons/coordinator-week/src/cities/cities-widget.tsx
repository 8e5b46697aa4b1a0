import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { CitiesBloc } from './cities-bloc';

export const citiesContract = viewContract({ cities: CitiesBloc });

export function CitiesWidget(): ReactNode {
  const bloc = useBloc(CitiesBloc);
  const { cities, current } = useBlocState(CitiesBloc);
  return (
    <div className="row">
      {cities.map((city) => (
        <button
          key={city}
          aria-pressed={city === current}
          onClick={() => bloc.add({ type: 'cityPressed', city })}
        >
          {city}
        </button>
      ))}
    </div>
  );
}
