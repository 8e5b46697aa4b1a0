import { useRef, type MouseEvent, type ReactNode } from 'react';
import type { CartLocalization, Line } from './contracts';
import './cart.css';

interface Props {
  lines: Line[];
  total: number;
  busy: boolean;
  failed: boolean;
  text: CartLocalization;
  onChange: (id: string, by: number) => void;
  onCheckOut: () => void;
}

export function CartLayout({
  lines,
  total,
  busy,
  failed,
  text,
  onChange,
  onCheckOut,
}: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);

  // #region stray
  const pressed = useRef<Element | null>(null);

  function ignoreStrayClick(event: MouseEvent): void {
    const button = (event.target as Element).closest('button');
    if (event.detail < 2) pressed.current = button;
    else if (button !== pressed.current) event.stopPropagation();
  }
  // #endregion

  function takeOne({ id, quantity }: Line): void {
    // Removing the last one unmounts its row, and so the focused button.
    if (quantity === 1 && !busy) heading.current?.focus();
    onChange(id, -1);
  }

  return (
    <section className="card cart" onClickCapture={ignoreStrayClick}>
      <div className="row spread">
        <h2 ref={heading} tabIndex={-1}>
          {text.title}
        </h2>
        <strong role="status">{text.total(total)}</strong>
      </div>
      {lines.length === 0 && <p className="muted">{text.empty}</p>}
      <ul className="list">
        {lines.map((line) => (
          <li key={line.id}>
            <span>{line.name}</span>
            <button
              aria-label={text.fewer(line.name)}
              aria-disabled={busy}
              onClick={() => takeOne(line)}
            >
              <svg viewBox="0 0 24 24" aria-hidden>
                <path d="M5 12h14" />
              </svg>
            </button>
            <span className="cart-quantity">{line.quantity}</span>
            <button
              aria-label={text.more(line.name)}
              aria-disabled={busy || line.quantity >= line.stock}
              onClick={() => onChange(line.id, 1)}
            >
              <svg viewBox="0 0 24 24" aria-hidden>
                <path d="M5 12h14M12 5v14" />
              </svg>
            </button>
            <span className="cart-price">{text.price(line.cents * line.quantity)}</span>
          </li>
        ))}
      </ul>
      {failed && (
        <p className="error" role="alert">
          {text.failed}
        </p>
      )}
      <button
        className="primary"
        aria-disabled={busy || lines.length === 0}
        onClick={onCheckOut}
      >
        {busy ? text.ordering : text.checkOut}
      </button>
    </section>
  );
}
