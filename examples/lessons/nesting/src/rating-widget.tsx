import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { RatingBloc } from './rating-bloc';

// #region contract
export const ratingContract = viewContract({ rating: RatingBloc });
// #endregion

export function RatingWidget(): ReactNode {
  const bloc = useBloc(RatingBloc);
  const chosen = useBlocState(RatingBloc);
  return (
    <div className="row">
      {[1, 2, 3, 4, 5].map((stars) => (
        <button
          key={stars}
          aria-label={`${stars} of 5`}
          aria-pressed={stars <= chosen}
          onClick={() => bloc.add({ type: 'starPressed', stars })}
        >
          {stars <= chosen ? '★' : '☆'}
        </button>
      ))}
    </div>
  );
}
