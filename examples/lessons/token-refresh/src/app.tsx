import { useState, type ReactNode } from 'react';
import { loadWithExpiredToken } from './sample-server';

export function App(): ReactNode {
  const [lines, setLines] = useState<string[]>([]);
  const [isLoading, setLoading] = useState(false);

  async function load(): Promise<void> {
    setLines([]);
    setLoading(true);
    await loadWithExpiredToken((line) => setLines((old) => [...old, line]));
    setLoading(false);
  }

  return (
    <main>
      <h1>An expired token</h1>
      <button disabled={isLoading} onClick={load}>
        Send three requests
      </button>
      <ol aria-live="polite">
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ol>
    </main>
  );
}
