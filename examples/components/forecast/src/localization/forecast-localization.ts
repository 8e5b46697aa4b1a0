import type { Condition, ForecastCity, ForecastSource } from '../data/forecast';
import type { ForecastFailure } from '../data/forecast-repository';

export interface ForecastLocalization {
  loading: string;
  reload: string;
  retry: string;
  failureTitle: string;
  /** Shown after a failure when the last forecast is still on screen. */
  outdated: string;
  now: string;
  today: string;
  feelsLike: string;
  humidity: string;
  wind: string;
  sunrise: string;
  sunset: string;
  low: string;
  high: string;
  precipitation: string;
  hoursTitle(count: number): string;
  daysTitle(count: number): string;
  cityName(city: ForecastCity): string;
  condition(condition: Condition): string;
  credit(source: ForecastSource): string;
  failure(type: ForecastFailure['type'], limit?: ForecastFailure['limit']): string;
  temperature(degrees: number): string;
  percent(percent: number): string;
  speed(kilometresPerHour: number): string;
  /** The wind beside Fahrenheit. */
  speedInMiles(milesPerHour: number): string;
  /** Replaces sunrise and sunset in polar day or night. */
  polar(kind: 'day' | 'night'): string;
  /** Takes the city's wall clock, and must not shift it to the viewer's time zone. */
  time(time: string): string;
  weekday(date: string): string;
}
