import type { ReactNode } from 'react';
import type { ShelfState } from './shelf-bloc';
import type { Genre, ShelfLocalization } from './shelf-contracts';
import './shelf.css';

interface Props {
  text: ShelfLocalization;
  state: ShelfState;
  onGenre: (genre: Genre) => void;
  onBorrow: (id: number) => void;
}

const genres: Genre[] = ['nature', 'travel', 'cooking'];

export function ShelfLayout({ text, state, onGenre, onBorrow }: Props): ReactNode {
  const { books, borrowingId, failure } = state;
  return (
    <section className="card shelf">
      <div className="row">
        {genres.map((genre) => (
          <button
            key={genre}
            className="grow"
            aria-pressed={genre === state.genre}
            onClick={() => onGenre(genre)}
          >
            {text.genres[genre]}
          </button>
        ))}
      </div>
      <div className="shelf-content">
        {failure && (
          <p className="error row" role="alert">
            <span className="grow">{text.failures[failure]}</span>
            <button onClick={() => onGenre(state.genre)}>{text.reload}</button>
          </p>
        )}
        {!books && !failure && (
          <p className="muted" role="status">
            {text.loading}
          </p>
        )}
        {books && (
          <ul className="list">
            {books.map(({ id, title, availability }) => (
              <li key={id} className="row">
                <span
                  className="shelf-cover"
                  style={{ background: `oklch(62% 0.11 ${id * 67})` }}
                />
                <b className="grow">{title}</b>
                {availability === 'free' ? (
                  <button
                    aria-disabled={borrowingId !== undefined}
                    onClick={() => onBorrow(id)}
                  >
                    {id === borrowingId ? text.borrowing : text.availability.free}
                  </button>
                ) : (
                  <span className={availability === 'yours' ? 'badge' : 'muted'}>
                    {text.availability[availability]}
                  </span>
                )}
              </li>
            ))}
          </ul>
        )}
      </div>
    </section>
  );
}
