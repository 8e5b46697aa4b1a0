import type { ReactNode } from 'react';
import type { SourceLocation } from '../../protocol/messages.ts';
import type { Session } from '../session.ts';
import { fileName } from '../../../shared/paths.ts';

/** `forecast-bloc.ts:12`, which opens that line. */
export function LocationLink({
  session,
  file,
  line,
}: SourceLocation & { session: Session }): ReactNode {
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
