import { useActions } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { NewTodoBloc } from './component/new-todo-bloc';
import { NewTodoWidget } from './component/new-todo-widget';

export function Inbox(): ReactNode {
  const [titles, setTitles] = useState<string[]>([]);

  useActions(NewTodoBloc, {
    todoWritten: ({ title }) => setTitles((all) => [...all, title]),
    discarded: () => {},
  });

  return (
    <section className="card" aria-label="Inbox">
      <h2>Inbox</h2>
      <NewTodoWidget />
      <ul className="list">
        {titles.map((title, index) => (
          <li key={index}>{title}</li>
        ))}
      </ul>
    </section>
  );
}
