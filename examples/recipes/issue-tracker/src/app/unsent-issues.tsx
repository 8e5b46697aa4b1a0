import type { ReactNode } from 'react';
import { unsentText as text } from './english';
import type { IssueDraft } from './issue-store';

interface Props {
  drafts: readonly IssueDraft[];
  onResend: (draft: IssueDraft) => void;
  onDiscard: (draft: IssueDraft) => void;
}

/** The issues that failed after their form had gone. */
export function UnsentIssues({ drafts, onResend, onDiscard }: Props): ReactNode {
  return drafts.map((draft, index) => (
    <div key={index} className="card">
      <p className="error" role="alert">
        {text.failed(draft.title)}
      </p>
      <div className="row">
        <button onClick={({ detail }) => detail < 2 && onResend(draft)}>
          {text.resend}
        </button>
        <button onClick={({ detail }) => detail < 2 && onDiscard(draft)}>
          {text.discard}
        </button>
      </div>
    </div>
  ));
}
