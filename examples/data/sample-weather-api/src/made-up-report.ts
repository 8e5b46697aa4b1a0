import {
  wallClockIn,
  type Coordinates,
  type DayWeather,
  type HourWeather,
  type Report,
} from '@data/weather-api';
import { daylightAt, weatherAt } from './made-up-climate';
import { timeZoneAt } from './sample-cities';

const dayMs = 86_400_000;

/** A week of made-up weather that starts on the place's today. */
export function madeUpReport(at: Coordinates, instant: number): Report {
  const time = wallClockIn(timeZoneAt(at))(instant);
  const now = Date.parse(`${time}Z`) / dayMs;
  const week = Array.from({ length: 7 }, (_, index) => Math.floor(now) + index);
  const thisHour = Math.floor(now) + Number(time.slice(11, 13)) / 24;
  const { condition, temperature, humidity, windSpeed } = weatherAt(at, thisHour);

  return {
    source: { id: 'sample' },
    current: {
      time,
      condition,
      isDay: isDay(at, thisHour),
      temperature,
      feelsLike: temperature - windSpeed / 10,
      humidity,
      windSpeed,
    },
    hourly: week.flatMap((day) => hoursOf(at, day)),
    daily: week.map((day) => summaryOf(at, day)),
  };
}

function hoursOf(at: Coordinates, day: number): HourWeather[] {
  return timesOf(day).map((time) => {
    const { condition, temperature, precipitationChance } = weatherAt(at, time);
    return {
      time: toWallClock(time),
      condition,
      isDay: isDay(at, time),
      temperature,
      precipitationChance,
    };
  });
}

function summaryOf(at: Coordinates, day: number): DayWeather {
  const temperatures = timesOf(day).map((time) => weatherAt(at, time).temperature);
  const { condition, precipitationChance } = weatherAt(at, day + 0.5);
  const [sunrise, sunset] = daylightAt(at, day);
  return {
    date: toWallClock(day).slice(0, 10),
    condition,
    low: Math.min(...temperatures),
    high: Math.max(...temperatures),
    precipitationChance,
    sunrise: toWallClock(sunrise),
    sunset: toWallClock(sunset),
  };
}

function timesOf(day: number): number[] {
  return Array.from({ length: 24 }, (_, hour) => day + hour / 24);
}

function isDay(at: Coordinates, time: number): boolean {
  const [sunrise, sunset] = daylightAt(at, Math.floor(time));
  return time >= sunrise && time < sunset;
}

function toWallClock(day: number): string {
  return new Date(Math.round(day * dayMs)).toISOString().slice(0, 16);
}
