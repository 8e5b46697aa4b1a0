export type {
  Condition,
  Forecast,
  ForecastCity,
  ForecastDay,
  ForecastHour,
  ForecastNow,
  ForecastSource,
} from './data/forecast';
export type { ForecastFailure, ForecastRepository } from './data/forecast-repository';
export { ForecastBloc } from './domain/forecast-bloc';
export type { ForecastEvent } from './domain/forecast-event';
export type { ForecastState } from './domain/forecast-state';
export type { TemperatureUnit } from './domain/temperature';
export type { ForecastLocalization } from './localization/forecast-localization';
export { forecastContract } from './ui/forecast-contract';
export { ForecastWidget } from './ui/forecast-widget';
