import { createContext } from 'react';

export type Screen = 'list' | 'new' | number;

/** Opens a screen. It stands in for your router, as do the links in issue-links.tsx. */
export const Navigate = createContext<(screen: Screen) => void>(() => {});
