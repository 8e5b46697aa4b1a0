import type { PropsWithChildren, ReactNode } from 'react';

// It gets its work in the next step.
export function HomeCoordinator({ children }: PropsWithChildren): ReactNode {
  return children;
}
