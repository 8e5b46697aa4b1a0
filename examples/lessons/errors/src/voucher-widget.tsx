import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { VoucherBloc } from './voucher-bloc';

export function VoucherWidget(): ReactNode {
  const bloc = useBloc(VoucherBloc);
  const state = useBlocState(VoucherBloc);
  const text = useLocalization(VoucherBloc);

  switch (state.status) {
    case 'idle':
      return <p className="notice">{text.prompt}</p>;
    case 'checking':
      return <p className="notice">{text.checking}</p>;
    case 'applied':
      return <p className="notice">{text.applied(state.percent)}</p>;
    case 'failed':
      return <p className="error">{bloc.describe(state.reason)}</p>;
  }
}
