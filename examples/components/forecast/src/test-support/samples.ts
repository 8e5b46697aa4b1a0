import type { Forecast, ForecastCity } from '../data/forecast';
import type { ForecastLocalization } from '../localization/forecast-localization';

export const oslo: ForecastCity = {
  id: 'oslo',
  name: 'Oslo',
  latitude: 59.9,
  longitude: 10.8,
};
export const rome: ForecastCity = {
  id: 'rome',
  name: 'Rome',
  latitude: 41.9,
  longitude: 12.5,
};

/** A made-up forecast in which every measurement has one value. */
export function forecastOf(value: number | null): Forecast {
  const moment = {
    time: '2030-07-01T09:00',
    condition: 'clear',
    isDay: true,
    temperature: value,
  } as const;
  return {
    source: { id: 'test' },
    now: { ...moment, feelsLike: value, humidity: value, windSpeed: value },
    hours: Array.from({ length: 48 }, () => ({
      ...moment,
      precipitationChance: value,
    })),
    days: [
      {
        date: '2030-07-01',
        condition: 'clear',
        low: value,
        high: value,
        precipitationChance: value,
        sunrise: null,
        sunset: null,
      },
    ],
  };
}

export const text: ForecastLocalization = {
  loading: 'loading',
  reload: 'reload',
  retry: 'retry',
  failureTitle: 'failed',
  outdated: 'outdated',
  now: 'now',
  today: 'today',
  feelsLike: 'feels like',
  humidity: 'humidity',
  wind: 'wind',
  sunrise: 'sunrise',
  sunset: 'sunset',
  low: 'low',
  high: 'high',
  precipitation: 'precipitation',
  hoursTitle: (count) => `${count} hours`,
  daysTitle: (count) => `${count} days`,
  cityName: (city) => city.name,
  condition: String,
  credit: (source) => `from ${source.id}`,
  failure: String,
  temperature: (degrees) => `${degrees.toLocaleString('en')}°`,
  percent: String,
  speed: String,
  speedInMiles: (speed) => `${speed} mph`,
  polar: (kind) => `polar ${kind}`,
  time: String,
  weekday: String,
};
