import type { City } from '../data/city-picker-repository';

export type CityPickerAction = { type: 'citySelected'; city: City };
