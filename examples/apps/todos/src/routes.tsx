import type { TodosRepository } from '@data/todos-repository';
import { Navigate, Outlet, type RouteObject } from 'react-router';
import { EditPage } from './features/edit/edit-page';
import { HomeView } from './features/home/home-view';
import { RecoveryView } from './features/recovery/recovery-view';
import { Shell } from './shell/shell';

// #region routes
/** The editor is a child route, so the list keeps its filter and scroll behind it. */
export function createRoutes(repository: TodosRepository): RouteObject[] {
  return [
    {
      path: '/',
      element: (
        <Shell>
          <RecoveryView />
          <HomeView>
            <Outlet />
          </HomeView>
        </Shell>
      ),
      hydrateFallbackElement: <Shell />,
      children: [
        { index: true, element: null },
        { path: 'new', element: <EditPage /> },
        {
          path: 'edit/:id',
          loader: ({ params }) => repository.find(params.id ?? ''),
          element: <EditPage />,
        },
        { path: '*', element: <Navigate to="/" replace /> },
      ],
    },
  ];
}
// #endregion
