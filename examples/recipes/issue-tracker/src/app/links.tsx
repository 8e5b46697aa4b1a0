import type { PropsWithChildren, ReactNode } from 'react';
import { Link } from 'react-router';

export function ListLink({ children }: PropsWithChildren): ReactNode {
  return <Link to="/">{children}</Link>;
}

export function IssueLink({
  id,
  children,
}: PropsWithChildren<{ id: number }>): ReactNode {
  return <Link to={`/issues/${id}`}>{children}</Link>;
}
