import type { ReactNode } from 'react';
import type { Matches } from './cities';

type Props = { title: string; typed: string; matches: Matches };

export function Results({ title, typed, matches }: Props): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <div className="row spread">
        <h2>{title}</h2>
        <span className={matches.query === typed ? 'notice' : 'error'}>
          {matches.query === typed ? 'Up to date' : `Shows “${matches.query}”`}
        </span>
      </div>
      <p>{matches.cities.join(', ') || 'No cities'}</p>
    </section>
  );
}
