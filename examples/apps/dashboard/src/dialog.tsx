import type { PropsWithChildren, ReactNode } from 'react';

type DialogProps = PropsWithChildren<{ label: string; onClose(): void }>;

export function Dialog({ label, onClose, children }: DialogProps): ReactNode {
  return (
    <dialog
      ref={openWhileMounted}
      aria-label={label}
      // In React, the cancel event of a nested dialog bubbles up to here too.
      onCancel={(event) => event.target === event.currentTarget && onClose()}
    >
      {children}
    </dialog>
  );
}

function openWhileMounted(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  return () => dialog.close();
}
