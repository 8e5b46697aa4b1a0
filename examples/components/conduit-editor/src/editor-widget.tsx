'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { Pending } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import { EditorBloc } from './editor-bloc';
import { EditorLayout } from './editor-layout';

export function EditorWidget(): ReactNode {
  const bloc = useBloc(EditorBloc);
  const { slug, draft, ...state } = useBlocState(EditorBloc);
  const text = useLocalization(EditorBloc);

  if (!draft)
    return (
      <Pending
        failure={state.failure}
        text={text}
        onRetry={() => bloc.add({ type: 'initialize', slug })}
      />
    );
  return (
    <EditorLayout
      {...state}
      draft={draft}
      text={text}
      onChange={(change) => bloc.add({ type: 'changed', change })}
      onTagEntered={() => bloc.add({ type: 'tagEntered' })}
      onDiscard={() => bloc.add({ type: 'discardPressed' })}
      onSubmit={() => bloc.add({ type: 'submitted' })}
    />
  );
}
