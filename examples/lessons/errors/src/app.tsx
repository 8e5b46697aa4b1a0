import { BlocProvider, useBloc } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Reports } from './reports';
import { codes, shop } from './shop';
import { VoucherBloc } from './voucher-bloc';
import { english } from './voucher-localization';
import { VoucherWidget } from './voucher-widget';

function Codes(): ReactNode {
  const bloc = useBloc(VoucherBloc);
  return (
    <div className="row">
      {codes.map((code) => (
        <button key={code} onClick={() => bloc.add({ type: 'codeEntered', code })}>
          {code}
        </button>
      ))}
    </div>
  );
}

export function App(): ReactNode {
  return (
    <BlocProvider of={VoucherBloc} create={() => new VoucherBloc(shop, english)}>
      <section className="card" aria-live="polite">
        <h2>What the customer sees</h2>
        <Codes />
        <VoucherWidget />
      </section>
      <Reports />
    </BlocProvider>
  );
}
