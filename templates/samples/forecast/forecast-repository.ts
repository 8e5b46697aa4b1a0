import type { ForecastRepository } from '@components/forecast';
import { of } from 'rxjs';
import { sampleForecast } from './sample-forecast';

export const forecastRepository: ForecastRepository = {
  watch: (city) => of({ data: sampleForecast(city), loading: false, failure: undefined }),
};
