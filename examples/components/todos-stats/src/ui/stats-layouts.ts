'use client';

import { createContext, type ComponentType } from 'react';
import { CountsLayout, type CountsLayoutProps } from './layouts/counts-layout';
import { LoadingLayout, type LoadingLayoutProps } from './layouts/loading-layout';
import './stats.css';

export interface StatsLayouts {
  readonly Loading: ComponentType<LoadingLayoutProps>;
  readonly Counts: ComponentType<CountsLayoutProps>;
}

export const defaultStatsLayouts: StatsLayouts = {
  Loading: LoadingLayout,
  Counts: CountsLayout,
};

export const StatsLayoutsContext = createContext(defaultStatsLayouts);

/** Draws the stats below it with an app's own Layouts. */
export const StatsLayoutsProvider = StatsLayoutsContext.Provider;
