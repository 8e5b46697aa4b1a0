import type { PlaceholderNameItem } from '../data/placeholder-name-repository';

export type PlaceholderNameState =
  | { status: 'loading' }
  | { status: 'failed' }
  | { status: 'ready'; items: readonly PlaceholderNameItem[] };
