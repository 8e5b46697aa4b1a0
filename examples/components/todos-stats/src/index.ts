export type { StatsCounts, StatsRepository } from './data/stats-repository';
export { StatsBloc } from './domain/stats-bloc';
export type { StatsEvent } from './domain/stats-event';
export type { StatsState } from './domain/stats-state';
export type { StatsLocalization } from './localization/stats-localization';
export type { CountsLayoutProps } from './ui/layouts/counts-layout';
export type { LoadingLayoutProps } from './ui/layouts/loading-layout';
export { statsContract } from './ui/stats-contract';
export {
  defaultStatsLayouts,
  StatsLayoutsProvider,
  type StatsLayouts,
} from './ui/stats-layouts';
export { StatsWidget } from './ui/stats-widget';
