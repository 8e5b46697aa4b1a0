import { useId, type ComponentType, type ReactNode } from 'react';
import type {
  IssueRowLocalization,
  IssueRowState,
  IssueSummary,
} from './issue-row-bloc';
import './issue-row.css';

export interface IssueRowLinks {
  IssueLink: ComponentType<{ id: number; children: ReactNode }>;
}

interface Props extends IssueRowLinks {
  text: IssueRowLocalization;
  issue: IssueSummary;
  status: IssueRowState['status'];
  onToggle: () => void;
}

export function IssueRowLayout({
  text,
  issue,
  status,
  IssueLink,
  onToggle,
}: Props): ReactNode {
  const titleId = useId();
  return (
    <div className="issue-row" data-closed={issue.isClosed} data-status={status}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <circle cx="10" cy="10" r="8" pathLength="4" />
        {issue.isClosed ? (
          <path d="m6.5 10.3 2.4 2.4 4.6-5" />
        ) : (
          <path d="M10 10h0" strokeWidth="5" />
        )}
      </svg>
      <div>
        <p id={titleId} className="issue-row-title">
          <IssueLink id={issue.id}>{issue.title}</IssueLink>
        </p>
        <p className="muted">
          <span>{`#${issue.id} · ${issue.area} `}</span>
          <span role="status">{status !== 'idle' && text[status]}</span>
        </p>
      </div>
      <button
        className="issue-row-toggle"
        aria-describedby={titleId}
        aria-disabled={status === 'saving'}
        onClick={onToggle}
      >
        {issue.isClosed ? text.reopen : text.close}
      </button>
    </div>
  );
}
