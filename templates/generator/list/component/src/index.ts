export type {
  PlaceholderNameItem,
  PlaceholderNameRepository,
} from './data/placeholder-name-repository';
export type { PlaceholderNameAction } from './domain/placeholder-name-action';
export { PlaceholderNameBloc } from './domain/placeholder-name-bloc';
export type { PlaceholderNameEvent } from './domain/placeholder-name-event';
export type { PlaceholderNameState } from './domain/placeholder-name-state';
export type { PlaceholderNameLocalization } from './localization/placeholder-name-localization';
export { placeholderNameContract } from './ui/placeholder-name-contract';
export { PlaceholderNameWidget } from './ui/placeholder-name-widget';
