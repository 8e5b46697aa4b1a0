import type { Session } from '@data/conduit-repository';
import { Pending } from '@shared/conduit/ui';
import { redirect, type RouteObject } from 'react-router';
import { filter, firstValueFrom, startWith } from 'rxjs';
import { common } from './localization/common';
import { ErrorPage, NotFoundPage } from './shell/error-pages';
import { PerUser, Shell } from './shell/shell';

export function createRoutes(session: Session): RouteObject[] {
  // #region guard
  async function requireUser(): Promise<null> {
    // After a reload there is a token and no user yet. Deciding now would sign them out.
    const { status } = await firstValueFrom(
      session.stream.pipe(
        startWith(session.state),
        filter((state) => state.status !== 'loading'),
      ),
    );
    if (status === 'unauthenticated') throw redirect('/login');
    return null;
  }
  // #endregion

  // #region lazy
  const pages: RouteObject[] = [
    {
      index: true,
      lazy: () => import('./pages/home-page'),
      loader: ({ request }) =>
        new URL(request.url).searchParams.get('feed') === 'following'
          ? requireUser()
          : null,
    },
    { path: 'tag/:tag', lazy: () => import('./pages/home-page') },
    { path: 'article/:slug', lazy: () => import('./pages/article-page') },
    {
      path: 'profile/:username/favorites?',
      lazy: () => import('./pages/profile-page'),
    },
    {
      path: 'editor/:slug?',
      lazy: () => import('./pages/editor-page'),
      loader: requireUser,
    },
    {
      path: 'settings',
      lazy: () => import('./pages/settings-page'),
      loader: requireUser,
    },
  ];
  // #endregion

  const content: RouteObject = {
    errorElement: <ErrorPage />,
    hydrateFallbackElement: <Pending failure={undefined} text={common} />,
    children: [
      { element: <PerUser />, children: pages },
      { path: 'login', lazy: () => import('./pages/sign-in-page') },
      { path: 'register', lazy: () => import('./pages/sign-up-page') },
      { path: '*', element: <NotFoundPage /> },
    ],
  };
  return [{ element: <Shell />, children: [content] }];
}
