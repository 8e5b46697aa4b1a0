import type { ReactNode } from 'react';

interface Props {
  query: string;
  searching: boolean;
  cities: string[];
  onType: (query: string) => void;
  onClear: () => void;
  onRefresh: () => void;
}

export function SearchLayout(props: Props): ReactNode {
  const { query, searching, cities, onType, onClear, onRefresh } = props;
  return (
    <section className="card">
      <div className="row">
        <input
          className="grow"
          aria-label="City"
          size={4}
          value={query}
          onChange={({ target }) => onType(target.value)}
        />
        <button onClick={onClear}>Clear</button>
        <button onClick={onRefresh}>Refresh</button>
      </div>
      <p className="muted" role="status">
        {searching ? 'Searching…' : `${cities.length} found`}
      </p>
      <ul className="list">
        {cities.map((city) => (
          <li key={city}>{city}</li>
        ))}
      </ul>
    </section>
  );
}
