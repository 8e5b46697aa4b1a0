import type { ReactNode } from 'react';
import type { StatsLocalization } from '../../localization/stats-localization';

export interface LoadingLayoutProps {
  text: StatsLocalization;
}

export function LoadingLayout({ text }: LoadingLayoutProps): ReactNode {
  return (
    <p className="stats" role="status">
      {text.loading}
    </p>
  );
}
