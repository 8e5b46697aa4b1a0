import type { Forecast, ForecastRepository } from '@components/forecast';
import type { Report } from '@data/weather-api';
import { upcomingHours, type WeatherRepository } from '@data/weather-repository';
import { map } from 'rxjs';

// #region mapping
export function forecastRepository(repository: WeatherRepository): ForecastRepository {
  return {
    watch: (city, options) =>
      repository.watchReport(city, options).pipe(
        map((result) => ({
          ...result,
          data: result.data && toForecast(result.data),
        })),
      ),
  };
}

function toForecast(report: Report): Forecast {
  return {
    source: report.source,
    now: report.current,
    hours: upcomingHours(report),
    days: report.daily,
  };
}
// #endregion
