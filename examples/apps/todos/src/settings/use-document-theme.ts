import { useLayoutEffect } from 'react';
import type { Theme } from './theme-cubit';

/** Forces a theme on the page. `system` leaves the page as it was found. */
export function useDocumentTheme(theme: Theme): void {
  useLayoutEffect(() => {
    if (theme === 'system') return;
    const { dataset } = document.documentElement;
    const found = dataset.theme ?? '';
    dataset.theme = theme;
    return () => {
      dataset.theme = found;
    };
  }, [theme]);
}
