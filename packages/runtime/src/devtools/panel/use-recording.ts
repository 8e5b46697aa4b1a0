import { useEffect, useState } from 'react';
import { emptyRecording, type History, type Recording } from '../recording/history.js';

const redrawInterval = 80;

/** The history's recording, at a pace that leaves the processor to the app being watched. */
export function useRecording(history: History): Recording {
  // Empty at first, as on the server, so hydration matches.
  const [recording, setRecording] = useState(emptyRecording);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const redraw = (): void => {
      timer = undefined;
      setRecording(history.recording);
    };
    redraw();
    const unsubscribe = history.subscribe(() => (timer ??= setTimeout(redraw, redrawInterval)));
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [history]);

  return recording;
}
