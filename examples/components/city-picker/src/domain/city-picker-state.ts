import type { City, CitySearchFailure } from '../data/city-picker-repository';

export type CityPickerState =
  | { status: 'closed'; query: string }
  | { status: 'searching'; query: string }
  | { status: 'found'; query: string; cities: City[]; highlighted: number }
  | { status: 'failed'; query: string; failure: CitySearchFailure };
