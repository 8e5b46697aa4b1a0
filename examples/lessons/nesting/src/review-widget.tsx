import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ratingContract, RatingWidget } from './rating-widget';
import { ReviewBloc } from './review-bloc';

// #region parent
export const reviewContract = viewContract({ review: ReviewBloc }, ratingContract);

export function ReviewWidget(): ReactNode {
  const bloc = useBloc(ReviewBloc);
  const { stars, lastSent } = useBlocState(ReviewBloc);
  return (
    <>
      <RatingWidget />
      <div className="row spread">
        <p className="muted" role="status">
          {lastSent ? `Sent ${lastSent} of 5. Thank you.` : 'How was your visit?'}
        </p>
        <button
          disabled={stars === 0}
          onClick={() => bloc.add({ type: 'sendPressed' })}
        >
          Send
        </button>
      </div>
    </>
  );
}
// #endregion
