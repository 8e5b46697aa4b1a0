import type { ReactNode } from 'react';
import './pad.css';

interface Props {
  filled: number[];
  onStart: (pixel: number) => void;
  onContinue: (pixel: number) => void;
  onEnd: () => void;
}

export function PadLayout({ filled, onStart, onContinue, onEnd }: Props): ReactNode {
  return (
    <div className="pad" onPointerUp={onEnd} onPointerLeave={onEnd}>
      {Array.from({ length: 60 }, (_, pixel) => (
        <button
          key={pixel}
          aria-label={`Row ${Math.floor(pixel / 10) + 1}, column ${(pixel % 10) + 1}`}
          aria-pressed={filled.includes(pixel)}
          onPointerDown={({ currentTarget, pointerId }) => {
            // Otherwise the first pixel would get every event of a touch drag.
            currentTarget.releasePointerCapture(pointerId);
            onStart(pixel);
          }}
          onPointerEnter={() => onContinue(pixel)}
          onClick={({ detail }) => {
            // A click from the keyboard is a whole stroke.
            if (detail > 0) return;
            onStart(pixel);
            onEnd();
          }}
        />
      ))}
    </div>
  );
}
