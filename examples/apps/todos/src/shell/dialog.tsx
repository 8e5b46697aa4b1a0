import { useLayoutEffect, useRef, type ReactNode } from 'react';

interface DialogProps {
  label: string;
  onCancel(): void;
  children: ReactNode;
}

/** A modal dialog that is open for as long as it is mounted. */
export function Dialog({ label, onCancel, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing it, unlike removing it, gives the focus back to what opened it.
    return () => dialog?.close();
  }, []);

  return (
    <dialog ref={ref} className="app-dialog" aria-label={label} onCancel={onCancel}>
      {children}
    </dialog>
  );
}
