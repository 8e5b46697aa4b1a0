export type OverviewAction = { type: 'editRequested'; id: string };
