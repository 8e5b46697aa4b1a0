import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';

/** Before TypeScript 5.1, a component has to return an element in order to be used in JSX. */
export function toElement(node: ReactNode): ReactElement {
  return createElement(Fragment, null, node);
}
