import type { ReactNode } from 'react';
import type { CounterLocalization } from './contracts';
import './counter.css';

interface Props {
  count: number;
  text: CounterLocalization;
  onIncrement: () => void;
  onDecrement: () => void;
}

export function CounterLayout({
  count,
  text,
  onIncrement,
  onDecrement,
}: Props): ReactNode {
  return (
    <section className="card counter">
      <h2>{text.title}</h2>
      <div className="counter-controls">
        <button
          aria-label={text.decrement}
          aria-disabled={count === 0}
          onClick={onDecrement}
        >
          <svg viewBox="0 0 24 24" aria-hidden>
            <path d="M5 12h14" />
          </svg>
        </button>
        <output className="big">{count}</output>
        <button className="primary" aria-label={text.increment} onClick={onIncrement}>
          <svg viewBox="0 0 24 24" aria-hidden>
            <path d="M5 12h14M12 5v14" />
          </svg>
        </button>
      </div>
    </section>
  );
}
