import type { ReactNode } from 'react';
import type { PollenLocalization } from './pollen-localization';
import './pollen.css';

// #region content
interface Props {
  text: PollenLocalization;
  level: number;
  onReload: () => void;
}

export function ContentLayout({ text, level, onReload }: Props): ReactNode {
  return (
    <div className="card pollen">
      <div className="row spread">
        <h2>{text.level(level)}</h2>
        <button onClick={onReload}>{text.reload}</button>
      </div>
      <div className="pollen-bar">
        <div style={{ width: `${level * 10}%` }} />
      </div>
    </div>
  );
}
// #endregion

export function ErrorLayout({ text, onReload }: Omit<Props, 'level'>): ReactNode {
  return (
    <div className="card pollen">
      <div className="row spread">
        <p className="error">{text.failed}</p>
        <button onClick={onReload}>{text.reload}</button>
      </div>
    </div>
  );
}

export function LoadingLayout({ text }: Pick<Props, 'text'>): ReactNode {
  return (
    <div className="card pollen">
      <p className="muted">{text.loading}</p>
      <div className="pollen-bar" />
    </div>
  );
}
