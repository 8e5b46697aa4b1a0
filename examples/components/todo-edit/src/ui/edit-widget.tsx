'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { useContext, type ReactNode } from 'react';
import { conflictingText } from '../domain/draft';
import { EditBloc } from '../domain/edit-bloc';
import { EditLayoutsContext } from './edit-layouts';

export function EditWidget(): ReactNode {
  const bloc = useBloc(EditBloc);
  const state = useBlocState(EditBloc);
  const text = useLocalization(EditBloc);
  const { Form } = useContext(EditLayoutsContext);

  return (
    <Form
      text={text}
      draft={state.draft}
      isSaving={state.status === 'saving'}
      isTitleBlank={state.status === 'titleBlank'}
      isRestored={state.status === 'restored'}
      failure={bloc.failureMessage(state)}
      conflictingText={conflictingText(state)}
      onTitleChange={(title) => bloc.add({ type: 'titleChanged', title })}
      onDescriptionChange={(description) =>
        bloc.add({ type: 'descriptionChanged', description })
      }
      onSubmit={() => bloc.add({ type: 'submitted' })}
      onCancel={() => bloc.add({ type: 'cancelled' })}
    />
  );
}
