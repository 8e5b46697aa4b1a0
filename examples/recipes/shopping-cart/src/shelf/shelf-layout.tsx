import type { ReactNode } from 'react';
import type { Product, ShelfLocalization } from './contracts';
import './shelf.css';

interface Props {
  products: Product[];
  text: ShelfLocalization;
  onPick: (id: string) => void;
}

export function ShelfLayout({ products, text, onPick }: Props): ReactNode {
  return (
    <ul className="shelf" aria-label={text.title}>
      {products.map(({ id, name, cents, left }) => (
        <li key={id} className="card">
          <strong>{name}</strong>
          <span>{text.price(cents)}</span>
          <span className="muted">{text.left(left)}</span>
          <button aria-disabled={left === 0} onClick={() => onPick(id)}>
            <span>{text.add}</span> <span className="visually-hidden">{name}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
