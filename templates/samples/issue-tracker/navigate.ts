import { createContext } from 'react';

/** The list, the form for a new issue, or an issue's id. */
export type Screen = 'list' | 'new' | number;

/** Opens a screen. It stands in for your router, as do the links in issue-links.tsx. */
export const Navigate = createContext<(screen: Screen) => void>(() => {});
