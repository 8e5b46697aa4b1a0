import type { ReactNode } from 'react';
import type { ForecastLocalization } from '../../localization/forecast-localization';

interface LoadingLayoutProps {
  text: ForecastLocalization;
  title: string;
  compact: boolean;
}

export function LoadingLayout({ text, title, compact }: LoadingLayoutProps): ReactNode {
  return (
    <div className="forecast" data-compact={compact}>
      <div className="forecast-grid forecast-skeleton">
        <div className="forecast-card forecast-hero-slot">
          {title && (
            <h2>
              <bdi>{title}</bdi>
            </h2>
          )}
          <p role="status">{text.loading}</p>
        </div>
        <div className="forecast-card forecast-hours" />
        {!compact && <div className="forecast-card forecast-days" />}
      </div>
    </div>
  );
}
