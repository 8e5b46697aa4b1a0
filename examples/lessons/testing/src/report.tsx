import type { ReactNode } from 'react';
import type { Outcome } from './runner';

export function Report({ outcomes }: { outcomes: Outcome[] }): ReactNode {
  const passed = outcomes.filter(({ problem }) => problem === undefined).length;
  return (
    <section className="card">
      <h2 className="big">
        {passed} of {outcomes.length} pass
      </h2>
      <ul className="list">
        {outcomes.map(({ name, problem }) => (
          <li key={name} className="stack">
            <div className="row">
              <span className="grow">{name}</span>
              {problem === undefined && <span className="badge">✓ passes</span>}
            </div>
            {problem !== undefined && <pre className="error">{problem}</pre>}
          </li>
        ))}
      </ul>
    </section>
  );
}
