import { useActions } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { SearchBloc } from '../search/search-bloc';

export function SearchCoordinator({ children }: PropsWithChildren): ReactNode {
  const [dish, setDish] = useState<string>();
  useActions(SearchBloc, { matchChosen: ({ match }) => setDish(match.title) });
  return (
    <>
      {children}
      <p className={dish ? 'notice' : 'muted'} aria-live="polite">
        {dish ? `You chose: ${dish}` : 'A made-up menu. Searching for “offline” fails.'}
      </p>
    </>
  );
}
