import type { ForecastLocalization } from '@components/forecast';
import { formatWallClock } from '@data/weather-api';

const conditions = {
  clear: 'Clear skies',
  partlyCloudy: 'Some cloud',
  overcast: 'Grey skies',
  fog: 'Foggy',
  drizzle: 'Light rain',
  rain: 'Rainy',
  freezingRain: 'Icy rain',
  snow: 'Snowy',
  thunderstorm: 'Stormy',
  unknown: 'Not known',
};

export const forecastText: ForecastLocalization = {
  loading: 'Loading…',
  reload: 'Refresh',
  retry: 'Retry',
  failureTitle: 'No weather',
  outdated: 'This may be out of date.',
  now: 'Now',
  today: 'Today',
  feelsLike: 'Feels like',
  humidity: 'Humidity',
  wind: 'Wind',
  sunrise: 'Sunrise',
  sunset: 'Sunset',
  low: 'Min',
  high: 'Max',
  precipitation: 'Rain or snow',
  hoursTitle: () => 'Coming up',
  daysTitle: () => 'This week',
  cityName: (city) => city.name,
  condition: (condition) => conditions[condition],
  credit: () => 'Sample data',
  failure: () => 'The weather could not be loaded.',
  temperature: (degrees) => `${degrees}°`,
  percent: (percent) => `${percent}%`,
  speed: (speed) => `${speed} km/h`,
  time: formatWallClock('en-US', { timeStyle: 'short' }),
  weekday: formatWallClock('en-US', { weekday: 'long' }),
};
