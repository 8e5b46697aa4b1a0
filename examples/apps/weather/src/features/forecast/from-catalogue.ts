import type { ForecastLocalization } from '@components/forecast';
import { formatWallClock } from '@data/weather-api';
import { icuTranslator, type Language } from '@shared/i18n';
import { cityNameIn } from '../../messages/city-name';
import type { ForecastCatalogue } from './catalogues/de';

/** The contract, implemented with a catalogue of ICU messages. */
export function fromCatalogue(
  language: Language,
  catalogue: ForecastCatalogue,
): ForecastLocalization {
  const t = icuTranslator(language, catalogue);
  return {
    loading: t('loading'),
    reload: t('reload'),
    retry: t('retry'),
    failureTitle: t('failureTitle'),
    outdated: t('outdated'),
    now: t('now'),
    today: t('today'),
    feelsLike: t('feelsLike'),
    humidity: t('humidity'),
    wind: t('wind'),
    sunrise: t('sunrise'),
    sunset: t('sunset'),
    low: t('low'),
    high: t('high'),
    precipitation: t('precipitation'),
    // #region icu
    hoursTitle: (count) => t('hoursTitle', { count }),
    daysTitle: (count) => t('daysTitle', { count }),
    condition: (condition) => t(`condition.${condition}`),
    failure: (type, limit) => t(`failure.${type}`, { limit: limit ?? 'unknown' }),
    // #endregion
    cityName: cityNameIn(language),
    credit: ({ id }) => t(id === 'open-meteo' ? 'credit.open-meteo' : 'credit.sample'),
    temperature: (degrees) => t('temperature', { degrees }),
    percent: (percent) => t('percent', { share: percent / 100 }),
    speed: (speed) => t('speed', { speed }),
    speedInMiles: (speed) =>
      speed.toLocaleString(language, { style: 'unit', unit: 'mile-per-hour' }),
    polar: (kind) => t(`polar.${kind}`),
    time: formatWallClock(language, { timeStyle: 'short' }),
    weekday: formatWallClock(language, { weekday: 'short' }),
  };
}
