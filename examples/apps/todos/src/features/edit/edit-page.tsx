import type { EditDraft } from '@components/todo-edit';
import type { Todo } from '@data/todos-api';
import { useMemo, type ReactNode } from 'react';
import { useLoaderData, useLocation, useParams } from 'react-router';
import { useTranslate } from '../../localization/translate';
import { Dialog } from '../../shell/dialog';
import { drafts } from './drafts';
import { EditView } from './edit-view';
import { useGoBack } from './use-go-back';

/** The routes `/new` and `/edit/:id`. */
export function EditPage(): ReactNode {
  const t = useTranslate();
  const { id } = useParams();
  const { key } = useLocation();
  const stored = useLoaderData<Todo | undefined>();
  const todo = useMemo(() => stored ?? deletedWhileEdited(id), [stored, id]);
  const goBack = useGoBack();

  if (id !== undefined && !todo) {
    return (
      <Dialog key={key} label={t('missing.heading')} onCancel={goBack}>
        <div className="app-missing">
          <h2>{t('missing.heading')}</h2>
          <p>{t('missing.detail')}</p>
          <button type="button" onClick={goBack}>
            {t('missing.back')}
          </button>
        </div>
      </Dialog>
    );
  }

  return (
    <Dialog key={key} label={t(todo ? 'edit.existing' : 'edit.new')} onCancel={goBack}>
      <EditView todo={todo} onDone={goBack} />
    </Dialog>
  );
}

/** A deleted todo still opens if it has unsaved text, and saving that brings it back. */
function deletedWhileEdited(id: string | undefined): EditDraft | undefined {
  if (id === undefined) return undefined;
  const original = drafts.read(id)?.original;
  return original && { id, ...original };
}
