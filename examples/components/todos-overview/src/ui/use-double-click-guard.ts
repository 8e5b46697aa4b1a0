'use client';

import { useRef, type MouseEventHandler } from 'react';

/**
 * For a list's `onClickCapture`. When a click removes a row, the next row moves under
 * the pointer. This ignores the rest of a double click once its target has changed.
 */
export function useDoubleClickGuard(): MouseEventHandler {
  const firstTarget = useRef<EventTarget | undefined>(undefined);

  return (event) => {
    if (event.detail < 2) firstTarget.current = event.target;
    else if (event.target !== firstTarget.current) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
}
