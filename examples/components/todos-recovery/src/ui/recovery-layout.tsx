import type { MouseEvent, ReactNode } from 'react';
import type { RecoveryLocalization } from '../localization/recovery-localization';
import './recovery.css';

interface RecoveryLayoutProps {
  text: RecoveryLocalization;
  count: number;
  isConfirming: boolean;
  hasFailed: boolean;
  onExport(): void;
  onDiscard(): void;
  onConfirm(): void;
  onCancel(): void;
}

export function RecoveryLayout(props: RecoveryLayoutProps): ReactNode {
  const { text, count, isConfirming, hasFailed } = props;
  const message = hasFailed ? text.discardFailed : text.heading(count);

  // The buttons change under the pointer, and a double click must not press both.
  function ignoreSecondClick(event: MouseEvent): void {
    if (event.detail > 1) event.stopPropagation();
  }

  return (
    <section
      className="recovery"
      aria-label={text.heading(count)}
      onClickCapture={ignoreSecondClick}
    >
      <p aria-live="polite">{isConfirming ? text.question : message}</p>
      <div>
        <button
          type="button"
          data-danger={isConfirming}
          onClick={isConfirming ? props.onConfirm : props.onExport}
        >
          {isConfirming ? text.confirmDiscard : text.export}
        </button>
        <button type="button" onClick={isConfirming ? props.onCancel : props.onDiscard}>
          {isConfirming ? text.keep : text.discard}
        </button>
      </div>
    </section>
  );
}
