import { useId, type ReactNode } from 'react';

interface Props {
  kind: 'email' | 'tel';
  label: string;
  input: string;
  hint: string;
  error?: string;
  onEdit: (input: string) => void;
  onLeave: () => void;
}

export function FieldLayout({
  kind,
  label,
  input,
  hint,
  error,
  onEdit,
  onLeave,
}: Props): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        inputMode={kind}
        autoComplete={kind}
        autoCapitalize="none"
        spellCheck={false}
        required
        value={input}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-note`}
        onChange={(event) => onEdit(event.target.value)}
        onBlur={onLeave}
      />
      <p
        id={`${id}-note`}
        className={error ? 'field-error' : 'muted'}
        aria-live="polite"
      >
        {error ?? hint}
      </p>
    </div>
  );
}
