import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { walks } from './made-up-walks';
import { WalksCubit } from './walks-cubit';
import { WalksWidget, type WalkLinkProps } from './widgets';

// #region link
function WalkLink({ id, children }: WalkLinkProps): ReactNode {
  return <Link to={`/walks/${encodeURIComponent(id)}`}>{children}</Link>;
}

export function WalksView(): ReactNode {
  return (
    <BlocProvider of={WalksCubit} create={() => new WalksCubit(walks)}>
      <WalksWidget WalkLink={WalkLink} />
    </BlocProvider>
  );
}
// #endregion
