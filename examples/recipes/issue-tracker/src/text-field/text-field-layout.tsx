import { useId, type ReactNode } from 'react';
import type { TextFieldLocalization, TextFieldState } from './text-field-bloc';

interface Props {
  text: TextFieldLocalization;
  state: TextFieldState;
  length: number;
  error: string | undefined;
  onEdit: (input: string) => void;
  onLeave: () => void;
}

export function TextFieldLayout({
  text,
  state: { input, rules },
  length,
  error,
  onEdit,
  onLeave,
}: Props): ReactNode {
  const id = useId();
  const Control = rules.isMultiline ? 'textarea' : 'input';
  return (
    <div className="field">
      <label htmlFor={id}>{text.label}</label>
      <Control
        id={id}
        rows={rules.isMultiline ? 4 : undefined}
        value={input}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-note`}
        onChange={(event) => onEdit(event.target.value)}
        onBlur={onLeave}
      />
      <p className="row muted">
        <span
          id={`${id}-note`}
          className={error ? 'grow field-error' : 'grow'}
          aria-live="polite"
        >
          {error ?? text.hint}
        </span>
        <span>{`${length}/${rules.max}`}</span>
      </p>
    </div>
  );
}
