import type { ReactNode } from 'react';
import { Icon } from './icon';

interface NoticeProps {
  kind: 'failure' | 'undo';
  dismissLabel: string;
  onDismiss(): void;
  children: ReactNode;
}

export function Notice({
  kind,
  dismissLabel,
  onDismiss,
  children,
}: NoticeProps): ReactNode {
  return (
    <div className="overview-notice" data-kind={kind}>
      {children}
      <button
        type="button"
        className="overview-icon-button"
        aria-label={dismissLabel}
        onClick={onDismiss}
      >
        <Icon name="cross" />
      </button>
    </div>
  );
}
