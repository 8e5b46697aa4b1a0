import type { WeatherCity } from '../domain/weather-state';

export interface WeatherLocalization {
  recentCities: string;
  cityName(city: WeatherCity): string;
}
