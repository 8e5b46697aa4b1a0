import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { InboxLayout } from './inbox-layout';
import { StoreBloc } from './store-bloc';

export function StoreWidget(): ReactNode {
  const { isLoading, hasFailed, subjects } = useBlocState(StoreBloc);
  const atRest = subjects.length > 0 ? 'ready' : 'idle';
  const status = hasFailed ? 'failed' : isLoading ? 'loading' : atRest;
  return <InboxLayout title="Status and store" status={status} subjects={subjects} />;
}
