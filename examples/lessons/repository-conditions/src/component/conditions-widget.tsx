import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ConditionsBloc } from './conditions-bloc';
import { ErrorLayout, LoadingLayout, ReadyLayout } from './conditions-layouts';

export function ConditionsWidget(): ReactNode {
  const state = useBlocState(ConditionsBloc);

  if (state.status === 'loading') return <LoadingLayout />;
  if (state.status === 'failed') return <ErrorLayout />;
  return <ReadyLayout {...state.conditions} />;
}
