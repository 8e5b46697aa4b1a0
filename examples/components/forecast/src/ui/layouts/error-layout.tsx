import type { ReactNode } from 'react';
import type { ForecastLocalization } from '../../localization/forecast-localization';
import { ConditionIcon } from '../parts/condition-icon';

interface ErrorLayoutProps {
  text: ForecastLocalization;
  title: string;
  problem: string;
  onRetry(): void;
}

export function ErrorLayout({
  text,
  title,
  problem,
  onRetry,
}: ErrorLayoutProps): ReactNode {
  return (
    <div className="forecast">
      <div className="forecast-card forecast-error">
        <ConditionIcon condition="unknown" />
        <h2>
          <bdi>{title}</bdi>
        </h2>
        <p role="alert">
          <strong>{text.failureTitle}</strong> <span>{problem}</span>
        </p>
        <button type="button" className="forecast-retry" onClick={onRetry}>
          {text.retry}
        </button>
      </div>
    </div>
  );
}
