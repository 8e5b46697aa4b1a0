import { useSyncExternalStore, type PropsWithChildren, type ReactElement } from 'react';
import { installStyles } from './styles/install-styles.js';

export type Theme = 'light' | 'dark';

const subscribeToNothing = (): (() => void) => () => {};

/** A root that installs its own styles, so an app needs no CSS import. */
export function Styled(
  props: PropsWithChildren<{ className: string; theme?: Theme }>,
): ReactElement {
  const { className, theme, children } = props;
  // A server's HTML has no styles, so it stays hidden until it is hydrated.
  const isInBrowser = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  return (
    <div
      className={`dcd ${className}`}
      style={isInBrowser ? { colorScheme: theme } : undefined}
      hidden={!isInBrowser}
      lang="en"
      // It shows names from the code, and a page translator would break its updates.
      translate="no"
      dir="ltr"
    >
      {/* First, so that the styles are there before a child measures itself. */}
      <template ref={installStyles} />
      {children}
    </div>
  );
}
