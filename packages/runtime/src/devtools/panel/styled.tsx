import type { PropsWithChildren, ReactElement } from 'react';
import { baseStyles } from './styles/base.js';
import { detailsStyles } from './styles/details.js';
import { diagramStyles } from './styles/diagram.js';
import { layoutStyles } from './styles/layout.js';
import { timelineStyles } from './styles/timeline.js';

export type Theme = 'light' | 'dark';

// The `:not(#…)` gives every rule the weight of an id, so the app's own CSS does not leak in.
const styleSheet = {
  __html: `.dcd:not(#dcd){${baseStyles}${layoutStyles}${diagramStyles}${timelineStyles}${detailsStyles}}`,
};

/** A root that carries its own styles, so an app needs no CSS import. */
export function Styled(
  props: PropsWithChildren<{ className: string; theme?: Theme }>,
): ReactElement {
  const { className, theme, children } = props;
  return (
    <div className={`dcd ${className}`} style={{ colorScheme: theme }} lang="en" dir="ltr">
      <style dangerouslySetInnerHTML={styleSheet} />
      {children}
    </div>
  );
}
