import type { WeatherLocalization } from '@components/weather';

export const weatherLocalization: WeatherLocalization = {
  recentCities: 'Recent cities',
  cityName: (city) => city.name,
};
