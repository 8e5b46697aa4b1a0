import type { ReactNode } from 'react';

// #region stepper
interface StepperProps {
  label: string;
  value: number;
  onChange: (value: number) => void;
}
// #endregion

export function Stepper({ label, value, onChange }: StepperProps): ReactNode {
  return (
    <div className="row" data-plain="Stepper: plain React">
      <span className="grow">{label}</span>
      <button aria-label="Fewer" onClick={() => onChange(value - 1)}>
        −
      </button>
      <output className="big" aria-label={label}>
        {value}
      </output>
      <button aria-label="More" onClick={() => onChange(value + 1)}>
        +
      </button>
    </div>
  );
}
