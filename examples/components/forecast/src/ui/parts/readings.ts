import { toDegrees, type TemperatureUnit } from '../../domain/temperature';
import type { ForecastLocalization } from '../../localization/forecast-localization';

const KILOMETRES_PER_MILE = 1.609344;

type Show<T> = (value: T | null | undefined) => string;

/** Turns measured values into text, and a missing one into a dash. */
export interface Readings {
  temperature: Show<number>;
  percent: Show<number>;
  speed: Show<number>;
  time: Show<string>;
}

export function readings(text: ForecastLocalization, unit: TemperatureUnit): Readings {
  return {
    temperature: orDash((celsius) => text.temperature(toDegrees(celsius, unit))),
    percent: orDash((percent) => text.percent(Math.round(percent))),
    speed: orDash((speed) =>
      unit === 'fahrenheit'
        ? text.speedInMiles(Math.round(speed / KILOMETRES_PER_MILE))
        : text.speed(Math.round(speed)),
    ),
    time: orDash((time) => text.time(time)),
  };
}

function orDash<T>(format: (value: T) => string): Show<T> {
  return (value) => (value === null || value === undefined ? '–' : format(value));
}
