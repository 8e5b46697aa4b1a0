import { RepositoryProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { RateView } from './rate-view';
import { ratesApiKey, type RatesApi } from './rates-api';

// #region bootstrap
/** Everything that the entry points have in common. */
export function Bootstrap({ api }: { api: RatesApi }): ReactNode {
  return (
    <RepositoryProvider of={ratesApiKey} value={api}>
      <RateView />
    </RepositoryProvider>
  );
}
// #endregion
