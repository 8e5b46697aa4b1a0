import type { ReactNode } from 'react';
import type { Place } from '~/sandbox/protocol.ts';
import type { Session } from '../session.ts';
import { fileName } from '../work/paths.ts';

/** `forecast-bloc.ts:12`, which opens that line. */
export function PlaceLink({ session, file, line }: Place & { session: Session }): ReactNode {
  if (!file) return null;
  return (
    <button
      type="button"
      className="pg-place"
      title={file}
      onClick={() => session.reveal(file, line)}
    >
      {line ? `${fileName(file)}:${line}` : fileName(file)}
    </button>
  );
}
