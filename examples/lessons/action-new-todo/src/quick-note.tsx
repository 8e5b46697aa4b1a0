import { useActions } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { NewTodoBloc } from './component/new-todo-bloc';
import { NewTodoWidget } from './component/new-todo-widget';

export function QuickNote(): ReactNode {
  // #region listen
  const [open, setOpen] = useState(true);

  useActions(NewTodoBloc, {
    todoWritten: () => setOpen(false),
  });
  // #endregion

  return (
    <section className="card" aria-label="Quick note">
      <h2>Quick note</h2>
      {open ? (
        <NewTodoWidget />
      ) : (
        <div className="row spread">
          <p role="status">Noted.</p>
          <button onClick={() => setOpen(true)}>Write another</button>
        </div>
      )}
    </section>
  );
}
