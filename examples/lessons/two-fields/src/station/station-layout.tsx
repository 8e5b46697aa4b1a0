import { useId, useRef, type ReactNode } from 'react';
import type { StationLocalization, StationState } from './station-bloc';
import './station.css';

interface Props {
  text: StationLocalization;
  state: StationState;
  onEdit: (input: string) => void;
}

export function StationLayout({
  text,
  state: { input, matches, station },
  onEdit,
}: Props): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const isUnknown = !station && matches.length === 0;
  const choose = (name: string): void => {
    onEdit(name);
    field.current?.focus();
  };

  return (
    <div className="field station" data-chosen={station !== undefined}>
      <label htmlFor={id}>{text.label}</label>
      <input
        id={id}
        ref={field}
        autoComplete="off"
        value={input}
        aria-invalid={isUnknown}
        aria-describedby={`${id}-matches`}
        onChange={(event) => onEdit(event.target.value)}
      />
      <div id={`${id}-matches`} className="row">
        {isUnknown && <p className="field-error">{text.unknown}</p>}
        {matches.slice(0, 3).map((name) => (
          <button key={name} type="button" onClick={() => choose(name)}>
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}
