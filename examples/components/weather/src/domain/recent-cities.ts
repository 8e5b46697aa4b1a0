import type { WeatherCity } from './weather-state';

const limit = 5;

/** A new city goes first. A listed one keeps its place, so no button moves on a tap. */
export function withRecent(recent: WeatherCity[], city: WeatherCity): WeatherCity[] {
  const index = recent.findIndex((other) => isSamePlace(other, city));
  if (index < 0) return [city, ...recent].slice(0, limit);
  return recent.map((other, place) => (place === index ? city : other));
}

/** Two sources give one city different ids, but put it within a few kilometres. */
function isSamePlace(a: WeatherCity, b: WeatherCity): boolean {
  return Math.hypot(a.latitude - b.latitude, a.longitude - b.longitude) < 0.03;
}
