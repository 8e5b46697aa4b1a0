import { BlocProvider, useRepository } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { RateBloc, type RateRepository } from './rate-bloc';
import { RateWidget } from './rate-widget';
import { ratesApiKey, type RatesApi } from './rates-api';

// #region view
function rateRepository(api: RatesApi): RateRepository {
  return { rate: () => api.rate('EUR', 'JPY').catch(() => undefined) };
}

export function RateView(): ReactNode {
  const api = useRepository(ratesApiKey);
  return (
    <BlocProvider
      of={RateBloc}
      create={() => new RateBloc(rateRepository(api))}
      initialize={{}}
    >
      <RateWidget />
    </BlocProvider>
  );
}
// #endregion
