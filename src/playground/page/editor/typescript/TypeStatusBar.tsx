import { useBlocState } from '@de-comp/runtime/react';
import { useState, type ReactElement } from 'react';
import type { Diagnostic } from '../../../protocol/worker-api.ts';
import type { TypeChecking, TypeStatus } from './type-checking.ts';
import './type-status-bar.css';

const maxListed = 50;

interface TypeStatusBarProps {
  readonly typescript: TypeChecking;
  /** Shows a file in the editor. The line is counted from 1. */
  readonly onOpen: (path: string, line: number) => void;
}

const messages = {
  idle: 'Types are checked as you edit',
  loading: 'Loading TypeScript…',
  failed: 'TypeScript did not load. You can still edit.',
};

function messageOf(status: TypeStatus): string {
  if (status.phase !== 'checked') return messages[status.phase];
  const count = status.diagnostics.length;
  return `${count || 'No'} type ${count === 1 ? 'error' : 'errors'}`;
}

function locationOf({ path, line }: Diagnostic): string {
  return `${path.split('/').at(-1)}:${line}`;
}

/** Says whether the whole example type-checks, and leads to errors in files that are not open. */
export function TypeStatusBar({ typescript, onOpen }: TypeStatusBarProps): ReactElement {
  const status = useBlocState(typescript);
  const [listed, setListed] = useState(false);
  const diagnostics = status.phase === 'checked' ? status.diagnostics : [];
  const [first] = diagnostics;

  return (
    <div
      className="type-status"
      data-types={first ? 'errors' : status.phase}
      onKeyDown={({ key }) => key === 'Escape' && setListed(false)}
      // The list covers the editor's last lines, so it goes when the focus does.
      onBlur={(event) => setListed(listed && event.currentTarget.contains(event.relatedTarget))}
    >
      <span aria-live="polite">{messageOf(status)}</span>
      {status.phase === 'failed' && (
        <button type="button" onClick={() => typescript.load()}>
          Load TypeScript
        </button>
      )}
      {first && (
        <button
          type="button"
          className="type-status-first"
          title={first.message}
          onClick={() => onOpen(first.path, first.line)}
        >
          {locationOf(first)}
        </button>
      )}
      {first && (
        <button type="button" aria-expanded={listed} onClick={() => setListed(!listed)}>
          Details
        </button>
      )}
      {first && listed && (
        <ul aria-label="Type errors" onClick={() => setListed(false)}>
          {diagnostics.slice(0, maxListed).map((diagnostic, index) => (
            <li key={index}>
              <button type="button" onClick={() => onOpen(diagnostic.path, diagnostic.line)}>
                <b>{locationOf(diagnostic)}</b> {diagnostic.message.split('\n')[0]}
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
