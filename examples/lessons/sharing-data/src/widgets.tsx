import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ProgressBloc } from './progress-bloc';
import { ShelfBloc } from './shelf-bloc';

export function ShelfWidget(): ReactNode {
  const bloc = useBloc(ShelfBloc);
  const books = useBlocState(ShelfBloc);
  return (
    <section className="card">
      <h2>Reading list</h2>
      {books.map((book) => (
        <label key={book.title} className="row">
          <input
            type="checkbox"
            checked={book.read}
            onChange={() => bloc.add({ type: 'bookToggled', book })}
          />
          <span>{book.title}</span>
        </label>
      ))}
    </section>
  );
}

export function ProgressWidget(): ReactNode {
  const { done, total } = useBlocState(ProgressBloc);
  return (
    <label className="card">
      <span className="big">{`${done} of ${total}`}</span>
      <progress
        value={done}
        max={total}
        style={{ width: '100%', accentColor: 'var(--ui-accent)' }}
      />
    </label>
  );
}
