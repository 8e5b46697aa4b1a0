'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { AccountBloc } from './account-bloc';
import { AccountLayout } from './account-layout';

export function AccountWidget(): ReactNode {
  const bloc = useBloc(AccountBloc);
  return (
    <AccountLayout
      {...useBlocState(AccountBloc)}
      text={useLocalization(AccountBloc)}
      onSubmit={(values) => bloc.add({ type: 'submitted', read: () => values })}
    />
  );
}
