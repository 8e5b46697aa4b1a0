import type { ReactNode } from 'react';
import type { CounterLocalization } from '../localization/counter-localization';
import './counter.css';

interface Props {
  count: number;
  text: CounterLocalization;
  onIncrease: () => void;
  onDecrease: () => void;
}

export function CounterLayout({
  count,
  text,
  onIncrease,
  onDecrease,
}: Props): ReactNode {
  return (
    <section className="counter">
      <h2>{text.title}</h2>
      <button aria-label={text.decrease} onClick={onDecrease}>
        −
      </button>
      <output>{count}</output>
      <button aria-label={text.increase} onClick={onIncrease}>
        +
      </button>
    </section>
  );
}
