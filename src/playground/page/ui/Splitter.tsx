import type { ReactNode } from 'react';

const [minPercent, maxPercent, step] = [20, 70, 5];

interface SplitterProps {
  /** The preview's width, once the reader has chosen one. */
  percent: number | undefined;
  onChange(percent: number | undefined): void;
}

function percentAt(splitter: HTMLElement, x: number): number {
  const { right, width } = (splitter.parentElement ?? splitter).getBoundingClientRect();
  return ((right - x) / width) * 100;
}

/** The line between code and preview. Drag it, or use the arrow keys; a double click resets it. */
export function Splitter({ percent, onChange }: SplitterProps): ReactNode {
  const resize = (wanted: number): void =>
    onChange(Math.min(Math.max(wanted, minPercent), maxPercent));
  return (
    <div
      className="pg-splitter"
      role="separator"
      tabIndex={0}
      aria-label="Width of the preview"
      aria-orientation="vertical"
      aria-valuemin={minPercent}
      aria-valuemax={maxPercent}
      aria-valuenow={Math.round(percent ?? 36)}
      onDoubleClick={() => onChange(undefined)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(percentAt(currentTarget, clientX));
      }}
      onKeyDown={({ currentTarget, key }) => {
        const now = percent ?? percentAt(currentTarget, currentTarget.getBoundingClientRect().x);
        if (key === 'ArrowLeft') resize(now + step);
        if (key === 'ArrowRight') resize(now - step);
      }}
    />
  );
}
