import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ReportBloc } from './report-bloc';

export function ReportWidget(): ReactNode {
  const report = useBloc(ReportBloc);
  const state = useBlocState(ReportBloc);

  return (
    <div className="card">
      <div className="row spread">
        <h1>Monthly report</h1>
        <span className="badge">{state}</span>
      </div>
      <div className="row">
        <button className="primary" onClick={() => report.add({ type: 'requested' })}>
          Build
        </button>
        <button onClick={() => report.add({ type: 'sabotaged' })}>
          Throw an error
        </button>
      </div>
    </div>
  );
}
