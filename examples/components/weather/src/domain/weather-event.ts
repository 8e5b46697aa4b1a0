import type { WeatherCity } from './weather-state';

export type WeatherEvent =
  | { type: 'initialize'; city: WeatherCity; recent: WeatherCity[] }
  | { type: 'cityChosen'; city: WeatherCity };
