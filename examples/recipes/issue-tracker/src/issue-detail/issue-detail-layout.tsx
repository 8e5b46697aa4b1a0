import type { ReactNode } from 'react';
import type { IssueDetailLocalization, IssueDetailState } from './issue-detail-bloc';
import './issue-detail.css';

interface Props {
  text: IssueDetailLocalization;
  state: IssueDetailState;
  onSetClosed: (isClosed: boolean) => void;
  onBack: () => void;
}

export function IssueDetailLayout({
  text,
  state: { issue, status },
  onSetClosed,
  onBack,
}: Props): ReactNode {
  return (
    <article className="card issue-detail">
      <button className="issue-detail-back" onClick={onBack}>
        <span aria-hidden="true">←</span> {text.back}
      </button>
      {issue ? (
        <>
          <h2>{issue.title}</h2>
          <p className="row">
            <span className="badge" data-closed={issue.isClosed} role="status">
              {issue.isClosed ? text.closed : text.open}
            </span>
            <span className="muted">
              #{issue.id} · {issue.area}
            </span>
          </p>
          <p className="issue-detail-description">{issue.description}</p>
          {status === 'failed' && (
            <p className="error" role="alert">
              {text.failed}
            </p>
          )}
          <button
            aria-disabled={status === 'saving'}
            onClick={() => onSetClosed(!issue.isClosed)}
          >
            {status === 'saving'
              ? text.saving
              : issue.isClosed
                ? text.reopen
                : text.close}
          </button>
        </>
      ) : (
        <p>{text.missing}</p>
      )}
    </article>
  );
}
