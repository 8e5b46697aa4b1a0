import type { ForecastLocalization } from '@components/forecast';
import { formatWallClock } from '@data/weather-api';
import { cityNameIn } from '../../messages/city-name';

const conditions = {
  clear: 'Clear',
  partlyCloudy: 'Partly cloudy',
  overcast: 'Overcast',
  fog: 'Fog',
  drizzle: 'Drizzle',
  rain: 'Rain',
  freezingRain: 'Freezing rain',
  snow: 'Snow',
  thunderstorm: 'Thunderstorm',
  unknown: 'Conditions unknown',
};

const failures = {
  offline: 'No connection. Check your network.',
  timeout: 'The weather service took too long.',
  rateLimited: 'Too many requests. Try again later.',
  rejected: 'The weather service refused the request.',
  unavailable: 'The weather service is down.',
  malformed: 'The weather service sent an unreadable reply.',
};

const limits = {
  minute: 'Too many requests. Wait a minute.',
  hour: 'The hourly limit of requests is used up. Try again in an hour.',
  day: 'The daily limit of requests is used up. Try again tomorrow.',
};

/** The contract, implemented with no translation library. */
export const plainEnglish: ForecastLocalization = {
  loading: 'Loading the forecast…',
  reload: 'Reload',
  retry: 'Try again',
  failureTitle: 'No forecast',
  outdated: 'Showing the last forecast.',
  now: 'Now',
  today: 'Today',
  feelsLike: 'Feels like',
  humidity: 'Humidity',
  wind: 'Wind',
  sunrise: 'Sunrise',
  sunset: 'Sunset',
  low: 'Low',
  high: 'High',
  precipitation: 'Precipitation',
  // #region plain
  hoursTitle: (count) => (count === 1 ? 'Next hour' : `Next ${count} hours`),
  daysTitle: (count) => (count === 1 ? 'Next day' : `Next ${count} days`),
  condition: (condition) => conditions[condition],
  failure: (type, limit) => (limit && limits[limit]) || failures[type],
  // #endregion
  cityName: cityNameIn('en'),
  credit: ({ id }) =>
    id === 'open-meteo' ? 'Data: Open-Meteo.com' : 'Made-up sample data',
  temperature: (degrees) => `${degrees}°`,
  percent: (percent) => `${percent}%`,
  speed: (speed) => `${speed} km/h`,
  speedInMiles: (speed) => `${speed} mph`,
  polar: (kind) => (kind === 'day' ? 'Up all day' : 'Down all day'),
  time: formatWallClock('en-GB', { timeStyle: 'short' }),
  weekday: formatWallClock('en-GB', { weekday: 'short' }),
};
