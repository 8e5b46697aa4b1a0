import { Session } from '@data/conduit-repository';
import { BlocProvider, useBlocListener } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { RouterProvider, type DataRouter } from 'react-router';

export function App({
  session,
  router,
}: {
  session: Session;
  router: DataRouter;
}): ReactNode {
  // Runs the route's guard again when the user changes, as after signing out in another tab.
  useBlocListener(
    session,
    () => void router.revalidate(),
    (previous, current) => previous.id !== current.id,
  );

  return (
    <BlocProvider of={Session} value={session}>
      <RouterProvider router={router} useTransitions={false} />
    </BlocProvider>
  );
}
