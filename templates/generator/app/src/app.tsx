import type { ReactNode } from 'react';
import './app.css';

export function App(): ReactNode {
  return (
    <div className="app">
      <header className="app-header">
        <h1>Screen name</h1>
      </header>
      <main className="app-views">{/* Place your Views here. */}</main>
      <section className="app-empty">
        <h2>Room for a View</h2>
        <p>Write one for any component of this workspace:</p>
        <code>de-comp generate view &lt;component&gt; --app placeholder-name</code>
        <p>
          Then place it in this app’s <code>src/app.tsx</code>.
        </p>
      </section>
    </div>
  );
}
