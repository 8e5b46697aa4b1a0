import type { ReactNode } from 'react';
import { EditDialog } from '../features/edit/edit-dialog';
import { HomeView } from '../features/home/home-view';
import { TodosProvider } from '../features/todos-provider';
import { getTodosServer } from '../server/todos-server';

// #region page
// Without this, `next build` would render the list once and serve it for ever.
export const dynamic = 'force-dynamic';

export default function Page(): ReactNode {
  const todos = getTodosServer().list();

  return (
    <TodosProvider initial={todos}>
      <HomeView todos={todos}>
        <EditDialog />
      </HomeView>
    </TodosProvider>
  );
}
// #endregion
