import { useBlocState } from '@de-comp/runtime/react';
import { useState, type ReactElement } from 'react';
import type { Diagnostic } from '../../../protocol/worker-api.ts';
import type { TypeChecking, TypeStatus } from './type-checking.ts';
import { plural } from '../plural.ts';
import { parseRuleMessage } from './rule-message.ts';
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
  const rules = status.diagnostics.filter(({ rule }) => rule).length;
  const types = status.diagnostics.length - rules;
  const parts = [
    types > 0 && plural(types, 'type error'),
    rules > 0 && plural(rules, 'broken rule'),
  ];
  return parts.filter(Boolean).join(', ') || 'No type errors';
}

function locationOf({ path, line }: Diagnostic): string {
  return `${path.split('/').at(-1)}:${line}`;
}

type RowProps = Pick<TypeStatusBarProps, 'onOpen'> & { diagnostic: Diagnostic };

function Row({ diagnostic, onOpen }: RowProps): ReactElement {
  const { path, line, message, rule } = diagnostic;
  const { text, guide } = rule ? parseRuleMessage(message) : { text: message.split('\n')[0] };
  return (
    <li data-rule={rule}>
      <button type="button" onClick={() => onOpen(path, line)}>
        <b>{locationOf(diagnostic)}</b> {text}
      </button>
      {guide && (
        <a href={guide.href} target="_blank">
          {guide.title}
        </a>
      )}
    </li>
  );
}

/** Counts the type errors and broken boundary rules of all files, and links to each. */
export function TypeStatusBar({ typescript, onOpen }: TypeStatusBarProps): ReactElement {
  const status = useBlocState(typescript);
  const [listed, setListed] = useState(false);
  const diagnostics = status.phase === 'checked' ? status.diagnostics : [];
  const first = diagnostics.find(({ rule }) => !rule) ?? diagnostics[0];
  const severity = first?.rule ? 'warnings' : 'errors';

  return (
    <div
      className="type-status"
      data-types={first ? severity : status.phase}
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
        <ul aria-label="Problems" onClick={() => setListed(false)}>
          {diagnostics.slice(0, maxListed).map((diagnostic, index) => (
            <Row key={index} diagnostic={diagnostic} onOpen={onOpen} />
          ))}
        </ul>
      )}
    </div>
  );
}
