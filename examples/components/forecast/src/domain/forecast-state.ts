import type { Forecast, ForecastCity } from '../data/forecast';
import type { ForecastFailure } from '../data/forecast-repository';
import type { TemperatureUnit } from './temperature';

/** Not a union, because a forecast stays on screen while it reloads or fails. */
export interface ForecastState {
  city?: ForecastCity;
  compact: boolean;
  unit: TemperatureUnit;
  forecast?: Forecast;
  loading: boolean;
  failure?: ForecastFailure;
}

export const initialForecastState: ForecastState = {
  compact: false,
  unit: 'celsius',
  loading: true,
};
