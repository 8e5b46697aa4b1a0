import '@shared/theme/theme.css';
import './app.css';
import type { TodosApi } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { observeBlocs, type BlocObserver } from '@de-comp/runtime';
import { RepositoryProvider } from '@de-comp/runtime/react';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider, type DataRouter, type RouteObject } from 'react-router';
import { createRoutes } from './routes';
import { SettingsProvider } from './settings/settings-provider';

// #region bootstrap
/** All that differs between entry points. */
interface Environment {
  api: TodosApi;
  createRouter(routes: RouteObject[]): DataRouter;
  observer: BlocObserver;
  /** Drawn above the app. */
  banner?: ReactNode;
  /** Lets the devtools watch the repository. */
  wrapRepository?(repository: TodosRepository): TodosRepository;
}

export function bootstrap(environment: Environment): void {
  const { api, createRouter, observer, banner, wrapRepository } = environment;
  observeBlocs(observer);
  const todos = new TodosRepository(api);
  const repository = wrapRepository?.(todos) ?? todos;
  const router = createRouter(createRoutes(repository));

  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      {banner}
      <RepositoryProvider of={TodosRepository} value={repository}>
        <SettingsProvider>
          <RouterProvider router={router} />
        </SettingsProvider>
      </RepositoryProvider>
    </StrictMode>,
  );
}
// #endregion
