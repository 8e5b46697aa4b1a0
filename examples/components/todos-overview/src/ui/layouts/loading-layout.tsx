import type { ReactNode } from 'react';
import type { OverviewLocalization } from '../../localization/overview-localization';

export interface LoadingLayoutProps {
  text: OverviewLocalization;
}

export function LoadingLayout({ text }: LoadingLayoutProps): ReactNode {
  return (
    <p className="overview-empty" role="status">
      {text.loading}
    </p>
  );
}
