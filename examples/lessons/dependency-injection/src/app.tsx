import { useState, type ReactNode } from 'react';
import { Bootstrap } from './bootstrap';
import { environments } from './environments';

type Name = keyof typeof environments;

export function App(): ReactNode {
  const [chosen, choose] = useState<Name>('development');
  return (
    <>
      <div className="row">
        {(Object.keys(environments) as Name[]).map((name) => (
          <button
            key={name}
            aria-pressed={name === chosen}
            onClick={() => choose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      {/* A new key starts the app again, as another entry point would. */}
      <Bootstrap key={chosen} api={environments[chosen]} />
      <p className="muted">Made-up rates. Staging is down.</p>
    </>
  );
}
