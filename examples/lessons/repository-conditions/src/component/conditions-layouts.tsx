import type { ReactNode } from 'react';
import type { Conditions } from './conditions-repository';

export function LoadingLayout(): ReactNode {
  return <p className="muted">Loading…</p>;
}

export function ErrorLayout(): ReactNode {
  return <p className="error">No connection.</p>;
}

export function ReadyLayout({ celsius, raining }: Conditions): ReactNode {
  return (
    <p className="row spread">
      <span className="big">{`${celsius.toFixed(1)} °C`}</span>
      <span className="badge">{raining ? 'Raining' : 'Dry'}</span>
    </p>
  );
}
