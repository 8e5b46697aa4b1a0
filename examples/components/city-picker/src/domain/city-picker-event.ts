import type { City } from '../data/city-picker-repository';

export type CityPickerEvent =
  | { type: 'queryChanged'; query: string }
  | { type: 'highlightMoved'; by: 1 | -1 }
  | { type: 'submitted' }
  | { type: 'cityChosen'; city: City }
  | { type: 'dismissed' };
