import { useEffect, useRef, useState } from 'react';
import type { Cause, Entry } from '../recording/entry.js';
import type { Recording } from '../recording/history.js';

/** An Action, and what its listeners did about it. */
export interface ActionFlow {
  readonly action: Cause;
  readonly effects: readonly Entry[];
}

/** What the diagram shows, and whether it is still playing. */
export interface Playback {
  readonly flow?: ActionFlow;
  readonly playing: boolean;
}

const noPlayback: Playback = { playing: false };

export const flowDuration = 1900;

/** More would leave the diagram showing the distant past. */
const backlogLimit = 2;

/** The flow that an entry starts or ends, if any. */
export function getActionFlow({ entries }: Recording, entry: Entry): ActionFlow | undefined {
  const { id, bloc, title, kind, cause } = entry;
  const action = kind === 'action' ? { entryId: id, bloc, type: title } : cause;
  if (!action) return undefined;
  return { action, effects: entries.filter((other) => other.cause?.entryId === action.entryId) };
}

/** Plays each new Action, one after another, and then stays on the last. */
export function useLatestFlow(recording: Recording): Playback {
  const [playback, setPlayback] = useState(noPlayback);
  const lastShown = useRef<number | undefined>(undefined);

  useEffect(() => {
    if (playback.playing) return;
    const after = lastShown.current;
    const [next] = recording.entries
      .filter(({ kind, id }) => kind === 'action' && id > (after ?? -1))
      .slice(after === undefined ? -1 : -backlogLimit);
    if (!next) return;
    lastShown.current = next.id;
    setPlayback({ flow: getActionFlow(recording, next), playing: true });
  }, [recording, playback]);

  useEffect(() => {
    if (!playback.playing) return;
    const timer = setTimeout(() => setPlayback({ ...playback, playing: false }), flowDuration);
    return () => clearTimeout(timer);
  }, [playback]);

  return recording.entries.length > 0 ? playback : noPlayback;
}
