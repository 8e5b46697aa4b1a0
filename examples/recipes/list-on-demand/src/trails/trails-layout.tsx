import type { PropsWithChildren, ReactNode } from 'react';
import type { Trail, TrailsLocalization } from './contracts';
import './trails.css';

interface FrameProps extends PropsWithChildren {
  text: TrailsLocalization;
  message: string;
  busy?: boolean;
  failed?: boolean;
  onLoad: () => void;
}

export function FrameLayout({
  text,
  message,
  busy,
  failed,
  onLoad,
  children,
}: FrameProps): ReactNode {
  return (
    <section className="card">
      <div className="row spread">
        <h2>{text.title}</h2>
        <button className="primary" aria-disabled={busy} onClick={onLoad}>
          {failed ? text.retry : text.load}
        </button>
      </div>
      <p className={failed ? 'error' : 'muted'} role="status">
        {message}
      </p>
      {children}
    </section>
  );
}

export function LoadingLayout(): ReactNode {
  return (
    <div className="trails trails-loading">
      {[1, 2, 3, 4].map((row) => (
        <div key={row} />
      ))}
    </div>
  );
}

interface ListProps {
  trails: Trail[];
  text: TrailsLocalization;
  onSelect: (trail: Trail) => void;
}

export function ListLayout({ trails, text, onSelect }: ListProps): ReactNode {
  return (
    <ul className="trails">
      {trails.map((trail) => (
        <li key={trail.id}>
          <button className="row spread" onClick={() => onSelect(trail)}>
            <span>{trail.name}</span>
            <span className="badge">{text.distance(trail.kilometres)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
