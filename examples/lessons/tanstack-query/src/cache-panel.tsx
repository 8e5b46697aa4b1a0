import { onlineManager, type Query, type QueryClient } from '@tanstack/query-core';
import { useEffect, useReducer, type ReactNode } from 'react';
import './cache-panel.css';
import { islands } from './ferries/ferries-contracts';

function statusOf(query: Query | undefined): string {
  if (!query) return 'not cached';
  if (query.state.fetchStatus !== 'idle') return query.state.fetchStatus;
  if (!query.isActive()) return query.state.data ? 'inactive' : 'not cached';
  return query.isStale() ? 'stale' : 'fresh';
}

/** Reads the cache directly, with no bloc, as the rest of your app may. */
export function CachePanel({ client }: { client: QueryClient }): ReactNode {
  const cache = client.getQueryCache();
  const [, render] = useReducer((count: number) => count + 1, 0);
  useEffect(() => cache.subscribe(render), [cache]);

  return (
    <section className="cache-panel">
      <header className="row spread">
        <b>Query cache</b>
        <label className="row">
          <input
            type="checkbox"
            onChange={(event) => onlineManager.setOnline(!event.target.checked)}
          />
          Offline
        </label>
      </header>
      {islands.map((island) => {
        const query = cache.find({ queryKey: ['sailings', island] });
        const status = statusOf(query);
        return (
          <p key={island}>
            <span>{island}</span>
            <span>{`loaded ${query?.state.dataUpdateCount ?? 0}×`}</span>
            <b data-query-status={status}>{status}</b>
          </p>
        );
      })}
    </section>
  );
}
