import { BlocProvider, useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PulseBloc, type PulseRepository } from './pulse-bloc';

function Pulse(): ReactNode {
  const bloc = useBloc(PulseBloc);
  const bpm = useBlocState(PulseBloc);
  return (
    <section className="card">
      <h2>Pulse</h2>
      <div className="row spread">
        <p className="big">{`${bpm ?? '…'} bpm`}</p>
        <button onClick={() => bloc.add({ type: 'leakRequested' })}>Leak one</button>
      </div>
    </section>
  );
}

export function PulseView({ repository }: { repository: PulseRepository }): ReactNode {
  return (
    <BlocProvider
      of={PulseBloc}
      create={() => new PulseBloc(repository)}
      initialize={{}}
    >
      <Pulse />
    </BlocProvider>
  );
}
