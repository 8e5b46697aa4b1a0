import type { WeatherCity } from './weather-state';

export type WeatherAction = {
  type: 'cityOpened';
  city: WeatherCity;
  recent: WeatherCity[];
};
