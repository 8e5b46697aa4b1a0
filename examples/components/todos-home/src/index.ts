export type { HomeAction } from './domain/home-action';
export { HomeCubit } from './domain/home-cubit';
export { tabs, type HomeState, type Tab } from './domain/home-state';
export type { HomeLocalization } from './localization/home-localization';
export { homeContract } from './ui/home-contract';
export {
  defaultHomeLayouts,
  HomeLayoutsProvider,
  type HomeLayouts,
} from './ui/home-layouts';
export { HomeWidget } from './ui/home-widget';
export type { TabsLayoutProps } from './ui/tabs-layout';
