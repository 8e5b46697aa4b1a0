import type {
  City,
  CityPickerRepository,
  CitySearchFailure,
} from '@components/city-picker';
import type { Place, WeatherFailure } from '@data/weather-api';
import type { WeatherRepository } from '@data/weather-repository';
import { failure, success } from '@de-comp/runtime';
import type { LanguageCubit } from '@shared/i18n';
import { map } from 'rxjs';

export function cityPickerRepository(
  repository: WeatherRepository,
  language: LanguageCubit,
): CityPickerRepository {
  return {
    search: (query) =>
      repository
        .searchPlaces(query, language.state)
        .pipe(
          map((result) =>
            result.ok
              ? success(result.value.map(toCity))
              : failure(toFailure(result.failure)),
          ),
        ),
  };
}

function toCity({ id, name, area, country, latitude, longitude }: Place): City {
  const region = [area, country].filter((part) => part && part !== name).join(', ');
  return { id, name, region, latitude, longitude };
}

/** The picker distinguishes only the failures that a user can act on. */
function toFailure({ type, limit, cause }: WeatherFailure): CitySearchFailure {
  return {
    type: type === 'offline' || type === 'rateLimited' ? type : 'unavailable',
    limit,
    cause,
  };
}
