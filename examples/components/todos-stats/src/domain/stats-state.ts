export type StatsState =
  | { readonly status: 'loading' }
  | { readonly status: 'ready'; readonly active: number; readonly completed: number };
