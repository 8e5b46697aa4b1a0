import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { InboxLayout } from './inbox-layout';
import { UnionBloc } from './union-bloc';

export function UnionWidget(): ReactNode {
  const state = useBlocState(UnionBloc);
  // TypeScript allows `state.subjects` only after this check.
  const subjects = state.status === 'ready' ? state.subjects : [];
  return <InboxLayout title="Union" status={state.status} subjects={subjects} />;
}
