'use client';

import { createContext, type ComponentType } from 'react';
import { ListLayout, type ListLayoutProps } from './layouts/list-layout';
import { LoadingLayout, type LoadingLayoutProps } from './layouts/loading-layout';
import { RowLayout, type RowLayoutProps } from './layouts/row-layout';
import './overview.css';

// #region layouts
export interface OverviewLayouts {
  readonly Loading: ComponentType<LoadingLayoutProps>;
  readonly List: ComponentType<ListLayoutProps>;
  readonly Row: ComponentType<RowLayoutProps>;
}

export const defaultOverviewLayouts: OverviewLayouts = {
  Loading: LoadingLayout,
  List: ListLayout,
  Row: RowLayout,
};

export const OverviewLayoutsContext = createContext(defaultOverviewLayouts);

/** Draws every overview below it with an app's own Layouts. */
export const OverviewLayoutsProvider = OverviewLayoutsContext.Provider;
// #endregion
