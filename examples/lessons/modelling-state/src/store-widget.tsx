import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { InboxLayout } from './inbox-layout';
import { StoreBloc } from './store-bloc';

export function StoreWidget(): ReactNode {
  const { status, subjects } = useBlocState(StoreBloc);
  return <InboxLayout title="Status and store" status={status} subjects={subjects} />;
}
