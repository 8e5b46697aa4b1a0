import type { ForecastCity } from '../data/forecast';
import type { TemperatureUnit } from './temperature';

export type ForecastEvent =
  | {
      type: 'initialize';
      city: ForecastCity;
      /** Left out, the unit stays as it is. */
      unit?: TemperatureUnit;
      /** Show the current weather and the next few hours only. */
      compact?: boolean;
      /** Ask the source again, even if a fresh forecast is cached. */
      forceReload?: boolean;
    }
  | { type: 'reloadRequested' }
  | { type: 'unitChanged'; unit: TemperatureUnit };
