import { useActions } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { NewTodoBloc } from './component/new-todo-bloc';
import { NewTodoWidget } from './component/new-todo-widget';

export function QuickNote(): ReactNode {
  // The form is open until there is an outcome.
  const [outcome, setOutcome] = useState('');

  useActions(NewTodoBloc, {
    todoWritten: () => setOutcome('Noted.'),
    discarded: () => setOutcome('Discarded.'),
  });

  return (
    <section className="card" aria-label="Quick note">
      <h2>Quick note</h2>
      {outcome === '' ? (
        <NewTodoWidget />
      ) : (
        <div className="row spread">
          <p role="status">{outcome}</p>
          <button onClick={() => setOutcome('')}>Write another</button>
        </div>
      )}
    </section>
  );
}
