import type { WeatherLocalization } from '@components/weather';
import type { Language } from '@shared/i18n';
import { cityNameIn } from '../../messages/city-name';
import { translators } from '../../messages/translators';

export function weatherLocalization(language: Language): WeatherLocalization {
  return {
    recentCities: translators[language]('recentCities'),
    cityName: cityNameIn(language),
  };
}
