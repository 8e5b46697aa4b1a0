export type {
  OverviewFailure,
  OverviewRepository,
  OverviewTodo,
} from './data/overview-repository';
export type { OverviewAction } from './domain/overview-action';
export { OverviewBloc } from './domain/overview-bloc';
export type { OverviewEvent } from './domain/overview-event';
export { filters, type Filter, type OverviewState } from './domain/overview-state';
export type { OverviewLocalization } from './localization/overview-localization';
export type { ListLayoutProps } from './ui/layouts/list-layout';
export type { LoadingLayoutProps } from './ui/layouts/loading-layout';
export type { RowLayoutProps } from './ui/layouts/row-layout';
export { overviewContract } from './ui/overview-contract';
export {
  defaultOverviewLayouts,
  OverviewLayoutsProvider,
  type OverviewLayouts,
} from './ui/overview-layouts';
export { OverviewWidget } from './ui/overview-widget';
export { useDoubleClickGuard } from './ui/use-double-click-guard';
export { keepFocusInList } from './ui/keep-focus-in-list';
export { useReportedSave } from './ui/use-reported-save';
