import { useState, type ReactNode } from 'react';
import type { AnalyticsEvent } from './analytics';
import { ExperimentView } from './experiment-view';
import { madeUpPoll } from './made-up-poll';
import type { Variant } from './variants';

export function App(): ReactNode {
  const [repository] = useState(madeUpPoll);
  // A real app gets the variant from its feature flag service.
  const [variant, setVariant] = useState<Variant>('control');
  const [sent, setSent] = useState<AnalyticsEvent[]>([]);

  return (
    <>
      <div className="row">
        <span className="muted grow">Variant</span>
        {(['control', 'reversed'] as const).map((name) => (
          <button
            key={name}
            aria-pressed={name === variant}
            onClick={() => setVariant(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <ExperimentView
        repository={repository}
        variant={variant}
        track={(event) => setSent((earlier) => [...earlier.slice(-3), event])}
      />
      <section className="notice">
        <b>Sent to analytics</b>
        <pre role="log">
          {sent.map((event) => Object.values(event).join('  ')).join('\n')}
        </pre>
      </section>
    </>
  );
}
