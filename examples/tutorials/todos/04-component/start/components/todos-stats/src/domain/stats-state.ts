// TODO: add a case for when the counts have arrived.
export type StatsState = { readonly status: 'loading' };
