'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { useEffect, type ReactNode } from 'react';
import { PlaceholderNameBloc } from '../domain/placeholder-name-bloc';
import { PlaceholderNameLayout } from './placeholder-name-layout';

export function PlaceholderNameWidget(): ReactNode {
  const bloc = useBloc(PlaceholderNameBloc);
  const state = useBlocState(PlaceholderNameBloc);
  const text = useLocalization(PlaceholderNameBloc);

  // Leaving the page would cut a save short, or lose the text of one that failed.
  const isUnsaved = state.status === 'saving' || state.status === 'failed';
  useEffect(() => {
    if (!isUnsaved) return;
    const askFirst = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', askFirst);
    return () => window.removeEventListener('beforeunload', askFirst);
  }, [isUnsaved]);

  return (
    <PlaceholderNameLayout
      text={text}
      state={state}
      onEdit={(field, value) => bloc.add({ type: 'edited', field, value })}
      onSubmit={() => bloc.add({ type: 'submitted' })}
    />
  );
}
