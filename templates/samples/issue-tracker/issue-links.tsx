import { useContext, type PropsWithChildren, type ReactNode } from 'react';
import { Navigate, type Screen } from './navigate';

function Link({ to, children }: PropsWithChildren<{ to: Screen }>): ReactNode {
  const navigate = useContext(Navigate);
  return (
    <a
      href={`#${to}`}
      onClick={(event) => {
        event.preventDefault();
        navigate(to);
      }}
    >
      {children}
    </a>
  );
}

export function ListLink({ children }: PropsWithChildren): ReactNode {
  return <Link to="list">{children}</Link>;
}

export function IssueLink({ id, children }: PropsWithChildren<{ id: number }>): ReactNode {
  return <Link to={id}>{children}</Link>;
}
