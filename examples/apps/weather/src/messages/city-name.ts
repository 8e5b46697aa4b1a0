import { sampleCityName } from '@data/sample-weather-api';
import type { Place } from '@data/weather-api';
import type { Language } from '@shared/i18n';

/** A sample city follows the language. Any other keeps the name it was found under. */
export function cityNameIn(language: Language): (city: Place) => string {
  return (city) => sampleCityName(city.id, language) ?? city.name;
}
