'use client';

import { useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PlaceholderNameBloc } from '../domain/placeholder-name-bloc';
import { PlaceholderNameLayout } from './placeholder-name-layout';

export function PlaceholderNameWidget(): ReactNode {
  const state = useBlocState(PlaceholderNameBloc);
  const text = useLocalization(PlaceholderNameBloc);

  return <PlaceholderNameLayout text={text} state={state} />;
}
