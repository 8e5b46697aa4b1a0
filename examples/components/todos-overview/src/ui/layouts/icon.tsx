import type { ReactNode } from 'react';

const paths = {
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  cross: 'M6 6l12 12M18 6L6 18',
  list: 'M3 7l2 2 4-4M3 16l2 2 4-4M13 7h8M13 16h8',
};

export function Icon({ name }: { name: keyof typeof paths }): ReactNode {
  return (
    <svg className="overview-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
