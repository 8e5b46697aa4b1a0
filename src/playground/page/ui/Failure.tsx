import type { ReactNode } from 'react';

/** Stands in for a playground whose own interface has thrown. */
export function Failure({ onRetry }: { onRetry(): void }): ReactNode {
  return (
    <div className="pg-placeholder pg-failure" role="alert">
      <p>The editor stopped because of a fault in this site. Your saved edits are kept.</p>
      <button type="button" className="pg-button pg-primary" onClick={onRetry}>
        Open it again
      </button>
    </div>
  );
}
