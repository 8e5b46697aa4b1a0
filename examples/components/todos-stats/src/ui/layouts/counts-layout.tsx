import type { ReactNode } from 'react';
import type { StatsLocalization } from '../../localization/stats-localization';

export interface CountsLayoutProps {
  text: StatsLocalization;
  active: number;
  completed: number;
}

export function CountsLayout({
  text,
  active,
  completed,
}: CountsLayoutProps): ReactNode {
  const total = active + completed;
  // Rounded down, so that 100% means that nothing is left.
  const percent = total === 0 ? 0 : Math.floor((completed * 100) / total);

  return (
    <div className="stats">
      <div className="stats-ring">
        <svg viewBox="0 0 100 100" aria-hidden="true">
          <circle cx="50" cy="50" r="44" />
          <circle
            cx="50"
            cy="50"
            r="44"
            pathLength="100"
            strokeDasharray={`${percent} 100`}
          />
        </svg>
        <span>{text.percent(percent / 100)}</span>
      </div>
      <div className="stats-details">
        <p>{text.summary(completed, total)}</p>
        <dl>
          <div>
            <dt>{text.active}</dt>
            <dd>{text.number(active)}</dd>
          </div>
          <div>
            <dt>{text.completed}</dt>
            <dd>{text.number(completed)}</dd>
          </div>
        </dl>
      </div>
    </div>
  );
}
