export type StatsEvent = { type: 'initialize' };
