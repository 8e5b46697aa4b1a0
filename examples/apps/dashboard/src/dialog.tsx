import type { PropsWithChildren, ReactNode } from 'react';

type DialogProps = PropsWithChildren<{ label: string; onClose(): void }>;

export function Dialog({ label, onClose, children }: DialogProps): ReactNode {
  return (
    <dialog
      ref={openWhileMounted}
      aria-label={label}
      // React also reports here the Escape of a dialog inside this one.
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
