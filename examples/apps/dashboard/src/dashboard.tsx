import { useState, type ReactNode } from 'react';
import { CityTile } from './city-tile';
import { Dialog } from './dialog';
import { StatsView } from './features/stats/stats-view';
import { TodoListView } from './features/todo-list/todo-list-view';
import './dashboard.css';

export function Dashboard(): ReactNode {
  const [isListOpen, setListOpen] = useState(false);

  // #region page
  return (
    <main className="dashboard">
      <header>
        <h1>Trip board</h1>
        <p>Made-up data. A reload resets the todos.</p>
      </header>
      <CityTile label="From" initialCity="zurich" />
      <CityTile label="To" initialCity="tokyo" />
      <section className="dashboard-stats" aria-label="Progress">
        <h2>Progress</h2>
        <StatsView />
      </section>
      <section className="dashboard-list" aria-label="Todos">
        <header>
          <h2>Todos</h2>
          <button onClick={() => setListOpen(true)}>Open in a dialog</button>
        </header>
        <TodoListView />
      </section>
      {isListOpen && (
        <Dialog label="Todos" onClose={() => setListOpen(false)}>
          <header>
            <h2>Todos</h2>
            <button onClick={() => setListOpen(false)}>Close</button>
          </header>
          <TodoListView />
        </Dialog>
      )}
    </main>
  );
  // #endregion
}
