import type { TodosRepository } from '@data/todos-repository';
import type { RouteObject } from 'react-router';
import { HomeView } from './features/home/home-view';
import { Shell } from './shell/shell';

export function createRoutes(_repository: TodosRepository): RouteObject[] {
  return [
    {
      path: '/',
      // TODO: show HomeView inside Shell.
      element: <main />,
    },
  ];
}
