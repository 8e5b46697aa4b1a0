'use client';

import { createContext, type ComponentType } from 'react';
import { TabsLayout, type TabsLayoutProps } from './tabs-layout';
import './home.css';

export interface HomeLayouts {
  readonly Tabs: ComponentType<TabsLayoutProps>;
}

export const defaultHomeLayouts: HomeLayouts = { Tabs: TabsLayout };

export const HomeLayoutsContext = createContext(defaultHomeLayouts);

/** Draws the home screen below it with an app's own Layout. */
export const HomeLayoutsProvider = HomeLayoutsContext.Provider;
