import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** The router's `NavLink` ignores the query string, which is what tells two feeds apart. */
export function Tab({
  to,
  isActive,
  children,
}: {
  to: string;
  isActive: boolean;
  children: string;
}): ReactNode {
  return (
    <Link
      to={to}
      className={isActive ? 'nav-link active' : 'nav-link'}
      aria-current={isActive && 'page'}
      preventScrollReset
    >
      {children}
    </Link>
  );
}
