import type { ReactNode } from 'react';
import { CounterView } from './features/counter/counter-view';
import './app.css';

export function App(): ReactNode {
  return (
    <main className="app">
      <h1>My app</h1>
      <CounterView />
      <p className="app-hint">
        Add a feature with <code>npm run generate</code>
      </p>
    </main>
  );
}
