import type { City } from '../data/city-picker-repository';
import type { CityPickerLocalization } from '../localization/city-picker-localization';

export const berlin: City = {
  id: 'berlin',
  name: 'Berlin',
  region: 'Germany',
  latitude: 52.5,
  longitude: 13.4,
};
export const bern: City = {
  id: 'bern',
  name: 'Bern',
  region: 'Switzerland',
  latitude: 46.9,
  longitude: 7.4,
};

export const text: CityPickerLocalization = {
  label: 'City',
  searching: 'Searching',
  found: (count) => `Found ${count}`,
  failure: (type) => `Failed: ${type}`,
};
