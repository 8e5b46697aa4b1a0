export interface PlaceholderNameState {
  readonly status: 'initial' | 'ready';
}
