import type { Place } from '@data/weather-api';
import type { PlacesReply } from './replies';

export function toPlaces({ results }: PlacesReply): Place[] {
  return results.map(({ id, name, latitude, longitude, admin1, country }) => ({
    id: `geonames-${id}`,
    name,
    latitude,
    longitude,
    area: admin1 || undefined,
    country: country || undefined,
  }));
}
