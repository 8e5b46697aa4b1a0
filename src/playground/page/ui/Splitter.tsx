import type { ReactNode } from 'react';

const [least, most, step] = [20, 70, 5];

interface SplitterProps {
  /** The preview's part of the width, in percent, once the reader has chosen one. */
  share: number | undefined;
  onShare(share: number | undefined): void;
}

function measuredShare(splitter: HTMLElement, x: number): number {
  const { right, width } = (splitter.parentElement ?? splitter).getBoundingClientRect();
  return ((right - x) / width) * 100;
}

/** The line between code and preview. Drag it, or use the arrow keys; a double click resets it. */
export function Splitter({ share, onShare }: SplitterProps): ReactNode {
  const choose = (wanted: number): void => onShare(Math.min(Math.max(wanted, least), most));
  return (
    <div
      className="pg-splitter"
      role="separator"
      tabIndex={0}
      aria-label="Width of the preview"
      aria-orientation="vertical"
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={Math.round(share ?? 36)}
      onDoubleClick={() => onShare(undefined)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId))
          choose(measuredShare(currentTarget, clientX));
      }}
      onKeyDown={({ currentTarget, key }) => {
        const now = share ?? measuredShare(currentTarget, currentTarget.getBoundingClientRect().x);
        if (key === 'ArrowLeft') choose(now + step);
        if (key === 'ArrowRight') choose(now - step);
      }}
    />
  );
}
