import type { ReactNode } from 'react';

/** Shown in place of a playground whose own UI has thrown an error. */
export function Failure({ onRetry }: { onRetry(): void }): ReactNode {
  return (
    <div className="pg-placeholder pg-failure" role="alert">
      <p>The editor stopped because of a bug in this site. Your saved edits are kept.</p>
      <button type="button" className="pg-button pg-primary" onClick={onRetry}>
        Open it again
      </button>
    </div>
  );
}
