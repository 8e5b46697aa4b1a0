import type { CitySearchFailure } from '../data/city-picker-repository';

export interface CityPickerLocalization {
  label: string;
  searching: string;
  /** Also called with a count of 0. */
  found(count: number): string;
  failure(type: CitySearchFailure['type'], limit?: CitySearchFailure['limit']): string;
}
