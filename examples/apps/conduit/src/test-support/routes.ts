import { Session } from '@data/conduit-repository';
import type { RouteObject } from 'react-router';
import { createRoutes } from '../routes';
import { createServer } from './server';

type CreateRoutes = (
  session: Session,
  wait: (request: string) => Promise<void>,
) => RouteObject[];

const flatten = (routes: RouteObject[]): RouteObject[] =>
  routes.flatMap((route) => [route, ...flatten(route.children ?? [])]);

/** Loads every page now, since a test cannot hold an `import()`. `wait` stands in for it. */
export async function preloadRoutes(): Promise<CreateRoutes> {
  const pages = await Promise.all(
    flatten(createRoutes(new Session(createServer(), localStorage))).map(({ lazy }) =>
      typeof lazy === 'function' ? lazy() : undefined,
    ),
  );
  return (session, wait) => {
    const routes = createRoutes(session);
    flatten(routes).forEach((route, index) => {
      const page = pages[index];
      if (page) route.lazy = () => wait(`IMPORT ${route.path}`).then(() => page);
    });
    return routes;
  };
}
