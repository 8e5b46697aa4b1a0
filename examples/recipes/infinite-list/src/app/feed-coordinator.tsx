import { useActions } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { FeedBloc } from '../feed/feed-bloc';

export function FeedCoordinator({ children }: PropsWithChildren): ReactNode {
  const [opened, setOpened] = useState<number>();

  useActions(FeedBloc, { postOpened: ({ post }) => setOpened(post.id) });

  return (
    <>
      {children}
      <p className="muted" aria-live="polite">
        {opened
          ? `The app would now open /sightings/${opened}.`
          : 'Made-up sightings. Every third request fails.'}
      </p>
    </>
  );
}
