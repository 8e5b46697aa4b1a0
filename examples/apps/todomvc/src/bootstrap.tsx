import 'todomvc-common/base.css';
import 'todomvc-app-css/index.css';
import './app.css';
import { TodosRepository } from '@data/todos-repository';
import { RepositoryProvider } from '@de-comp/runtime/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider, type createHashRouter } from 'react-router';
import { App } from './app';
import { SingleKeyTodosApi } from './data/single-key-todos-api';

export function bootstrap(createRouter: typeof createHashRouter): void {
  const repository = new TodosRepository(new SingleKeyTodosApi('todos-de-comp'));
  const router = createRouter([{ path: '*', element: <App /> }]);

  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <RepositoryProvider of={TodosRepository} value={repository}>
        <RouterProvider router={router} />
      </RepositoryProvider>
    </StrictMode>,
  );
}
