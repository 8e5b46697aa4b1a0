import type { PlaceholderNameValues } from '../data/placeholder-name-repository';

export type PlaceholderNameField = keyof PlaceholderNameValues;

export interface PlaceholderNameState {
  readonly status: 'editing' | 'saving' | 'saved' | 'failed';
  readonly values: PlaceholderNameValues;
  /** The errors to show, as keys of the localization. */
  readonly errors: Partial<Record<PlaceholderNameField, 'required' | 'notAnEmail'>>;
}
