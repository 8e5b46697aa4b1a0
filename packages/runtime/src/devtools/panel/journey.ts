import { useEffect, useRef, useState } from 'react';
import type { Cause, Entry } from '../recording/entry.js';
import type { Recording } from '../recording/history.js';

/** An Action, and what its listeners did about it. */
export interface Journey {
  readonly action: Cause;
  readonly effects: readonly Entry[];
}

/** What the diagram shows, and whether it is under way or only its trace is left. */
export interface Turn {
  readonly journey?: Journey;
  readonly playing: boolean;
}

const noTurn: Turn = { playing: false };

export const journeyDuration = 1900;

/** More would leave the diagram showing the distant past. */
const mostWaiting = 2;

/** The journey that an entry starts or ends, if any. */
export function journeyOf({ entries }: Recording, entry: Entry): Journey | undefined {
  const { id, bloc, title, kind, cause } = entry;
  const action = kind === 'action' ? { entryId: id, bloc, type: title } : cause;
  if (!action) return undefined;
  return { action, effects: entries.filter((other) => other.cause?.entryId === action.entryId) };
}

/** Gives each new Action its turn, and then stays on the last. */
export function useLatestJourney(recording: Recording): Turn {
  const [turn, setTurn] = useState(noTurn);
  const lastShown = useRef<number | undefined>(undefined);

  useEffect(() => {
    if (turn.playing) return;
    const after = lastShown.current;
    const [next] = recording.entries
      .filter(({ kind, id }) => kind === 'action' && id > (after ?? -1))
      .slice(after === undefined ? -1 : -mostWaiting);
    if (!next) return;
    lastShown.current = next.id;
    setTurn({ journey: journeyOf(recording, next), playing: true });
  }, [recording, turn]);

  useEffect(() => {
    if (!turn.playing) return;
    const timer = setTimeout(() => setTurn({ ...turn, playing: false }), journeyDuration);
    return () => clearTimeout(timer);
  }, [turn]);

  return recording.entries.length > 0 ? turn : noTurn;
}
