export { foldName } from './fold-name';
export type { Coordinates, Place } from './place';
export type {
  Condition,
  CurrentWeather,
  DayWeather,
  HourWeather,
  Report,
} from './report';
export { formatWallClock, wallClockIn } from './wall-clock';
export type { WeatherApi, WeatherFailure, WeatherResult } from './weather-api';
