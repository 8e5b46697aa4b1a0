import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Entry } from '../recording/entry.js';
import { rowHeight } from './row.js';

const rowsDrawn = 64;
const rowsAbove = 8;

// React 18 warns of a layout effect on the server.
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

interface ScrollWindow {
  /** The rows to draw. */
  readonly start: number;
  readonly end: number;
  /** Whether the list keeps its newest row in view. */
  readonly following: boolean;
  readonly onScroll: () => void;
  readonly follow: () => void;
}

/**
 * Draws only the rows near the screen. The list follows its end until the reader scrolls up or
 * selects a row; from then it holds still, even as the oldest entries are pushed out.
 */
export function useScrollWindow(
  list: RefObject<HTMLElement | null>,
  entries: readonly Entry[],
  selected: Entry | undefined,
): ScrollWindow {
  const [anchor, setAnchor] = useState<{ id: number; offset: number }>();
  const lastTop = useRef(0);
  const indexOfAnchor = anchor && entries.findIndex(({ id }) => id >= anchor.id);
  const topIndex = indexOfAnchor === -1 ? undefined : indexOfAnchor;
  const following = topIndex === undefined;
  const start = Math.max(0, following ? entries.length - rowsDrawn : topIndex - rowsAbove);

  function holdAt(top: number): void {
    const entry = entries[Math.floor(top / rowHeight)];
    setAnchor(entry && { id: entry.id, offset: top % rowHeight });
  }

  useEffectBeforePaint(() => {
    const element = list.current;
    if (!element) return;
    const top = following ? element.scrollHeight : topIndex * rowHeight + (anchor?.offset ?? 0);
    if (Math.abs(element.scrollTop - top) >= 1) element.scrollTop = top;
    lastTop.current = element.scrollTop;
  });

  // A list that has changed its height has to be put in its place again.
  const [, setHeight] = useState(0);
  useEffect(() => {
    const element = list.current;
    if (!element || typeof ResizeObserver === 'undefined') return;
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [list]);

  const lastSelected = useRef(selected);
  useEffectBeforePaint(() => {
    const element = list.current;
    if (!element || selected === lastSelected.current) return;
    lastSelected.current = selected;
    if (!selected) return setAnchor(undefined);
    const top = entries.indexOf(selected) * rowHeight;
    const lowest = top + rowHeight - element.clientHeight;
    if (top >= 0) holdAt(Math.min(top, Math.max(lowest, element.scrollTop)));
  });

  function onScroll(): void {
    const element = list.current;
    // The scrolling above also ends here, and is not the reader's.
    if (!element || element.scrollTop === lastTop.current) return;
    const atEnd = element.scrollHeight - element.scrollTop - element.clientHeight < rowHeight / 2;
    if (atEnd && !selected) setAnchor(undefined);
    else holdAt(Math.max(0, element.scrollTop));
  }

  return { start, end: start + rowsDrawn, following, onScroll, follow: () => setAnchor(undefined) };
}
