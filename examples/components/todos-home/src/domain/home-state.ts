export const tabs = ['overview', 'stats'] as const;

export type Tab = (typeof tabs)[number];

export interface HomeState {
  readonly tab: Tab;
}
