export type { WeatherAction } from './domain/weather-action';
export { WeatherBloc } from './domain/weather-bloc';
export type { WeatherEvent } from './domain/weather-event';
export type { WeatherCity, WeatherState } from './domain/weather-state';
export type { WeatherLocalization } from './localization/weather-localization';
export { weatherContract } from './ui/weather-contract';
export { WeatherWidget } from './ui/weather-widget';
