import type { Todo } from '@data/todos-api';
import type { ReactNode } from 'react';
import { useLoaderData, useLocation, useParams } from 'react-router';
import { useTranslate } from '../../localization/translate';
import { Dialog } from '../../shell/dialog';
import { EditView } from './edit-view';
import { useGoBack } from './use-go-back';

/** The routes `/new` and `/edit/:id`. */
export function EditPage(): ReactNode {
  const t = useTranslate();
  const { id } = useParams();
  const { key } = useLocation();
  const todo = useLoaderData<Todo | undefined>();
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
