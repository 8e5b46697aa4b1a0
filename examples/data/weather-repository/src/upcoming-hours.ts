import type { HourWeather, Report } from '@data/weather-api';

/** The report's hours, from the place's current hour on. */
export function upcomingHours({ current, hourly }: Report): HourWeather[] {
  const thisHour = current.time.slice(0, 'yyyy-mm-ddThh'.length);
  return hourly.filter((hour) => hour.time >= thisHour);
}
