import { useBlocState } from '@de-comp/runtime/react';
import type { ReactElement } from 'react';
import { fileName } from '../../../../shared/paths.ts';
import { plural } from '../plural.ts';
import type { EditorTools } from '../tools/editor-tools.ts';
import type { TypeStatus } from './type-checking.ts';
import './type-status-bar.css';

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

/** Counts the type errors and broken boundary rules of all files, and links to the first. */
export function TypeStatusBar({ tools }: { tools: EditorTools }): ReactElement {
  const { typescript } = tools.session;
  const status = useBlocState(typescript);
  const diagnostics = status.phase === 'checked' ? status.diagnostics : [];
  const first = diagnostics.find(({ rule }) => !rule) ?? diagnostics[0];
  const severity = first?.rule ? 'warnings' : 'errors';

  return (
    <div className="type-status" data-types={first ? severity : status.phase}>
      <span aria-live="polite">{messageOf(status)}</span>
      {status.phase === 'failed' && (
        <button type="button" onClick={() => typescript.load()}>
          Load TypeScript
        </button>
      )}
      {first && (
        <button
          type="button"
          title={first.message}
          onClick={() => tools.jump(first.path, { line: first.line })}
        >
          {fileName(first.path)}:{first.line}
        </button>
      )}
    </div>
  );
}
