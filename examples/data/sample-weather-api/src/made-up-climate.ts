import type { Condition, Coordinates } from '@data/weather-api';

// Made-up weather that looks plausible: it follows the season and the time of day, and
// is the same each time for one place and hour. `day` counts days since 1970 on the
// place's clock, with the time as its fraction.

export interface MadeUpWeather {
  condition: Condition;
  temperature: number;
  precipitationChance: number;
  humidity: number;
  windSpeed: number;
}

export function weatherAt(at: Coordinates, day: number): MadeUpWeather {
  const latitude = Math.abs(at.latitude);
  const isDryBelt = latitude > 22 && latitude < 33;
  const cloud = wave(at, day * 1.3, 1) * (isDryBelt ? 0.6 : 1);
  const seasonal = 27 - latitude ** 2 / 150 + summer(at, day) * latitude * 0.17;
  const daily = Math.cos((day - 15 / 24) * 2 * Math.PI) * (5 - 3 * cloud);
  const temperature = seasonal + daily + (wave(at, day / 2.3, 2) - 0.5) * 9;

  return {
    condition: conditionOf(cloud, temperature),
    temperature: Math.round(temperature * 10) / 10,
    precipitationChance:
      Math.round(Math.min(1, Math.max(0, cloud - 0.55) * 2.6) * 20) * 5,
    humidity: Math.round(42 + cloud * 52),
    windSpeed: Math.round(4 + wave(at, day * 2, 3) * 24),
  };
}

/** Sunrise and sunset of a whole day, on the same scale as `day`. */
export function daylightAt(at: Coordinates, day: number): [number, number] {
  const tilt = summer(at, day) * 23.4;
  const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);
  const cosine = -slope(Math.abs(at.latitude)) * slope(tilt);
  const half = Math.acos(Math.min(0.99, Math.max(-0.95, cosine))) / (2 * Math.PI);
  const noon = day + 12.4 / 24;
  return [noon - half, noon + half];
}

function conditionOf(cloud: number, temperature: number): Condition {
  if (cloud < 0.36) return 'clear';
  if (cloud < 0.58) return 'partlyCloudy';
  if (cloud < 0.7) return 'overcast';
  if (temperature < 1.5) return 'snow';
  if (cloud < 0.76) return 'drizzle';
  return cloud > 0.84 && temperature > 20 ? 'thunderstorm' : 'rain';
}

/** 1 at the place's midsummer and -1 at its midwinter. */
function summer({ latitude }: Coordinates, day: number): number {
  return Math.cos(((day - 171) / 365.25) * 2 * Math.PI) * Math.sign(latitude);
}

/** A smooth curve between 0 and 1, different for each place and seed. */
function wave({ latitude, longitude }: Coordinates, x: number, seed: number): number {
  const random = (step: number): number =>
    Math.abs(
      Math.sin(step * 12.9898 + latitude * 7.13 + longitude * 3.71 + seed) * 43758.5,
    ) % 1;
  const step = Math.floor(x);
  const blend = (1 - Math.cos((x - step) * Math.PI)) / 2;
  return random(step) * (1 - blend) + random(step + 1) * blend;
}
