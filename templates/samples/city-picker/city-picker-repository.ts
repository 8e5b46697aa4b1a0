import type { City, CityPickerRepository } from '@components/city-picker';
import { success } from '@de-comp/runtime';
import { of } from 'rxjs';

// A few sample cities. Replace them with a search on your server.
const cities: City[] = [
  { id: 'berlin', name: 'Berlin', region: 'Germany', latitude: 52.52, longitude: 13.41 },
  { id: 'cairo', name: 'Cairo', region: 'Egypt', latitude: 30.06, longitude: 31.25 },
  { id: 'lima', name: 'Lima', region: 'Peru', latitude: -12.04, longitude: -77.03 },
  { id: 'lisbon', name: 'Lisbon', region: 'Portugal', latitude: 38.72, longitude: -9.14 },
  { id: 'london', name: 'London', region: 'United Kingdom', latitude: 51.51, longitude: -0.13 },
  { id: 'new-york', name: 'New York', region: 'United States', latitude: 40.71, longitude: -74.01 },
  { id: 'oslo', name: 'Oslo', region: 'Norway', latitude: 59.91, longitude: 10.75 },
  { id: 'paris', name: 'Paris', region: 'France', latitude: 48.85, longitude: 2.35 },
  { id: 'sydney', name: 'Sydney', region: 'Australia', latitude: -33.87, longitude: 151.21 },
  { id: 'tokyo', name: 'Tokyo', region: 'Japan', latitude: 35.69, longitude: 139.69 },
];

export const cityPickerRepository: CityPickerRepository = {
  search: (query) =>
    of(success(cities.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())))),
};
