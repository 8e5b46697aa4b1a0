import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import type { Shown } from './ExplorationView.tsx';
import { Screen } from './Screen.tsx';
import { shortenMove } from './shorten-move.ts';

interface ScreenDetailsProps {
  screen: Shown;
  css: string;
  onClose(): void;
}

/** One screen at its real size, beside the moves that lead to it. */
export function ScreenDetails({ screen, css, onClose }: ScreenDetailsProps): ReactNode {
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    back.current!.focus({ preventScroll: true });
    return () => {
      // An edit may close it too, and must keep the caret.
      if (document.activeElement === document.body) opener?.focus({ preventScroll: true });
    };
  }, []);

  return (
    <div
      className="pg-screen-details"
      role="group"
      aria-label="Chosen screen"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="pg-screen-moves" tabIndex={0}>
        <Button ref={back} icon="back" label="All screens" labelled="always" onClick={onClose} />
        <ol aria-label="Moves">
          <li>The first render.</li>
          {screen.moves.map((move, index) => (
            <li key={index} title={move}>
              {shortenMove(move)}
            </li>
          ))}
        </ol>
        {screen.order !== undefined && (
          <p>
            To run just this order: <code>{`only: '${screen.order}'`}</code>
          </p>
        )}
      </div>
      <Screen html={screen.html} css={css} />
    </div>
  );
}
