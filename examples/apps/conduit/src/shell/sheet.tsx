import type { ReactNode } from 'react';
import { pages as text } from '../localization/pages';

/** A page that is one card under a heading. */
export function Sheet({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="sheet">
      <title>{text.title(title)}</title>
      <h1>{title}</h1>
      {children}
    </div>
  );
}
