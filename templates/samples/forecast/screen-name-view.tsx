'use client';

import { ForecastBloc, forecastContract, ForecastWidget } from '@components/forecast';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { forecastLocalization } from './forecast-localization';
import { forecastRepository } from './forecast-repository';

const city = { id: 'lisbon', name: 'Lisbon', latitude: 38.72, longitude: -9.14 };

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={forecastContract}
      blocs={{ forecast: () => new ForecastBloc(forecastRepository, forecastLocalization) }}
      initialize={{ forecast: { city } }}
    >
      <ForecastWidget />
    </View>
  );
}
