// TODO: add a form for when the counts have come.
export type StatsState = { readonly status: 'loading' };
