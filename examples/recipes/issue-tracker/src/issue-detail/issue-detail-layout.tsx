import type { ComponentType, ReactNode } from 'react';
import type { IssueDetailLocalization, IssueDetailState } from './issue-detail-bloc';
import './issue-detail.css';

export interface IssueDetailLinks {
  ListLink: ComponentType<{ children: ReactNode }>;
}

interface Props extends IssueDetailLinks {
  text: IssueDetailLocalization;
  state: IssueDetailState;
  onToggle: () => void;
}

export function IssueDetailLayout({
  text,
  state: { issue, status },
  ListLink,
  onToggle,
}: Props): ReactNode {
  return (
    <article className="card issue-detail">
      <ListLink>
        <span aria-hidden="true">←</span> <span>{text.back}</span>
      </ListLink>
      {issue ? (
        <>
          <h2>{issue.title}</h2>
          <p className="row">
            <span className="badge" data-closed={issue.isClosed} role="status">
              {issue.isClosed ? text.closed : text.open}
            </span>
            <span className="muted">{`#${issue.id} · ${issue.area}`}</span>
          </p>
          <p className="issue-detail-description">{issue.description}</p>
          {status === 'failed' && (
            <p className="error" role="alert">
              {text.failed}
            </p>
          )}
          <button aria-disabled={status === 'saving'} onClick={onToggle}>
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
