'use client';

import type { EditDraft } from '@components/todo-edit';
import { OverviewBloc } from '@components/todos-overview';
import { useBloc } from '@de-comp/runtime/react';
import { useSearchParams } from 'next/navigation';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { drafts } from './drafts';
import { EditView } from './edit-view';
import { closeEditor } from './editor-address';

/** Shows the editor while the address asks for it. */
export function EditDialog(): ReactNode {
  const query = useSearchParams();
  const id = query.get('edit') ?? undefined;
  return (id !== undefined || query.has('new')) && <OpenDialog key={id} id={id} />;
}

function OpenDialog({ id }: { id: string | undefined }): ReactNode {
  const overview = useBloc(OverviewBloc);
  // Read once, because another window's change must not replace what is being typed.
  const [todo, setTodo] = useState<EditDraft | undefined>(() =>
    overview.state.todos.find((candidate) => candidate.id === id),
  );
  const isMissing = id !== undefined && !todo;

  // A deleted todo still opens if it has unsaved text, which only the browser knows.
  useLayoutEffect(() => {
    const original = isMissing && drafts.read(id)?.original;
    if (original) setTodo({ id, ...original });
  }, [id, isMissing]);

  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing it, unlike removing it, gives the focus back to what opened it.
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className="app-dialog"
      aria-label={id === undefined ? 'New todo' : 'Edit todo'}
      onCancel={closeEditor}
    >
      {isMissing ? (
        <div className="app-missing">
          <p>This todo was deleted.</p>
          <button type="button" onClick={closeEditor}>
            Back to the list
          </button>
        </div>
      ) : (
        <EditView todo={todo} onDone={closeEditor} />
      )}
    </dialog>
  );
}
