import type { ReactNode } from 'react';
import type { Item } from './packing-bloc';
import './packing.css';

interface Props {
  items: readonly Item[];
  saving: readonly string[];
  refused: readonly string[];
  onTick: (item: Item) => void;
}

export function PackingLayout({ items, saving, refused, onTick }: Props): ReactNode {
  const packed = items.filter(({ isPacked }) => isPacked).length;
  return (
    <section className="card packing">
      <header className="row spread">
        <h2>Weekend in the hills</h2>
        <span className="badge">{`${packed} of ${items.length} packed`}</span>
      </header>
      <ul className="list">
        {items.map(({ name, isPacked }) => (
          <li key={name} className="row">
            <label className="row grow">
              <input
                type="checkbox"
                checked={isPacked}
                onChange={() => onTick({ name, isPacked: !isPacked })}
              />
              <span>{name}</span>
            </label>
            {saving.includes(name) && <span className="muted">Saving…</span>}
            {refused.includes(name) && (
              <span className="field-error" role="alert">
                <span className="visually-hidden">{`${name}: `}</span>Not saved
              </span>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
