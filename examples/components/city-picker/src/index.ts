export type {
  City,
  CityPickerRepository,
  CitySearchFailure,
} from './data/city-picker-repository';
export type { CityPickerAction } from './domain/city-picker-action';
export { CityPickerBloc } from './domain/city-picker-bloc';
export type { CityPickerEvent } from './domain/city-picker-event';
export type { CityPickerState } from './domain/city-picker-state';
export type { CityPickerLocalization } from './localization/city-picker-localization';
export { cityPickerContract } from './ui/city-picker-contract';
export { CityPickerWidget } from './ui/city-picker-widget';
