'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { RecoveryBloc } from '../domain/recovery-bloc';
import { RecoveryLayout } from './recovery-layout';

/** Draws nothing while all stored data can be read. */
export function RecoveryWidget(): ReactNode {
  const bloc = useBloc(RecoveryBloc);
  const { entries, confirming, hasFailed = false } = useBlocState(RecoveryBloc);
  const text = useLocalization(RecoveryBloc);

  if (entries.length === 0) return null;
  return (
    <RecoveryLayout
      text={text}
      count={entries.length}
      isConfirming={confirming !== undefined}
      hasFailed={hasFailed}
      onExport={() => bloc.add({ type: 'exportPressed' })}
      onDiscard={() => bloc.add({ type: 'discardPressed' })}
      onConfirm={() => bloc.add({ type: 'discardConfirmed' })}
      onCancel={() => bloc.add({ type: 'discardCancelled' })}
    />
  );
}
