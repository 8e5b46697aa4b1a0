import type { ForecastRepository } from '@components/forecast';
import { upcomingHours, type WeatherRepository } from '@data/weather-repository';
import { map } from 'rxjs';

export function forecastRepository(weather: WeatherRepository): ForecastRepository {
  return {
    watch: (city, options) =>
      weather.watchReport(city, options).pipe(
        map(({ data, ...status }) => ({
          ...status,
          data: data && {
            source: data.source,
            now: data.current,
            hours: upcomingHours(data),
            days: data.daily,
          },
        })),
      ),
  };
}
