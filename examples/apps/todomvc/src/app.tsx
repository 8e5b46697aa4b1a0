import { keepFocusInList } from '@components/todos-overview';
import type { ReactNode } from 'react';
import { NewTodoView } from './features/edit/new-todo-view';
import { OverviewView } from './features/overview/overview-view';
import { RecoveryView } from './features/recovery/recovery-view';

export function App(): ReactNode {
  return (
    <>
      <main>
        <section className="todoapp" ref={keepFocusInList}>
          <header className="header">
            <h1>todos</h1>
            <NewTodoView />
          </header>
          <OverviewView />
        </section>
        <RecoveryView />
      </main>
      <footer className="info">
        <p>Double-click to edit a todo</p>
        <p>Or press F2 on its checkbox</p>
        <p>
          <a href="https://todomvc.com">Follows the TodoMVC specification</a>
        </p>
      </footer>
    </>
  );
}
