import { useActions, useBloc, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { RatingBloc } from './rating-bloc';
import { ReviewBloc } from './review-bloc';
import { reviewContract, ReviewWidget } from './review-widget';

export function ReviewView(): ReactNode {
  return (
    <View
      contract={reviewContract}
      blocs={{
        review: () => new ReviewBloc(),
        rating: () => new RatingBloc(),
      }}
    >
      <ReviewCoordinator>
        <ReviewWidget />
      </ReviewCoordinator>
    </View>
  );
}

function ReviewCoordinator({ children }: PropsWithChildren): ReactNode {
  const review = useBloc(ReviewBloc);
  const rating = useBloc(RatingBloc);

  useActions(RatingBloc, {
    rated: ({ stars }) => review.add({ type: 'starsChanged', stars }),
  });
  useActions(ReviewBloc, {
    sent: () => rating.add({ type: 'starPressed', stars: 0 }),
  });
  return children;
}
