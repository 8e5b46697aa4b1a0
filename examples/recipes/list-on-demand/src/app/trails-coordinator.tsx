import { useActions } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { TrailsBloc } from '../trails/trails-bloc';

export function TrailsCoordinator({ children }: PropsWithChildren): ReactNode {
  const [note, setNote] = useState('Made-up trails. Every second request fails.');
  useActions(TrailsBloc, {
    trailOpened: ({ trail }) => setNote(`The app would now open /trails/${trail.id}.`),
  });
  return (
    <>
      {children}
      <p className="muted" aria-live="polite">
        {note}
      </p>
    </>
  );
}
