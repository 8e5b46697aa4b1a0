import { useId, type ReactNode } from 'react';
import type { PlaceholderNameField, PlaceholderNameState } from '../domain/placeholder-name-state';
import type { PlaceholderNameLocalization } from '../localization/placeholder-name-localization';
import './placeholder-name.css';

interface Props {
  text: PlaceholderNameLocalization;
  state: PlaceholderNameState;
  onEdit: (field: PlaceholderNameField, value: string) => void;
  onSubmit: () => void;
}

export function PlaceholderNameLayout({ text, state, onEdit, onSubmit }: Props): ReactNode {
  const id = useId();
  const { status, values, errors } = state;

  const input = (field: PlaceholderNameField, inputMode: 'text' | 'email'): ReactNode => {
    const error = errors[field];
    return (
      <div>
        <label htmlFor={`${id}-${field}`}>{text[field]}</label>
        <input
          ref={(element) => {
            // On a page from a server, the user may have typed before React was listening.
            if (element && element.value !== values[field]) onEdit(field, element.value);
          }}
          id={`${id}-${field}`}
          inputMode={inputMode}
          autoComplete={field}
          value={values[field]}
          readOnly={status === 'saving'}
          aria-invalid={error !== undefined}
          aria-describedby={`${id}-${field}-error`}
          onChange={(event) => onEdit(field, event.target.value)}
        />
        <p id={`${id}-${field}-error`} className="placeholder-name-error" aria-live="polite">
          {error && text[error]}
        </p>
      </div>
    );
  };

  return (
    <form
      className="placeholder-name"
      // Until React is listening, this makes Enter do nothing, where it would load a new page.
      method="dialog"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <h2>{text.title}</h2>
      {input('name', 'text')}
      {input('email', 'email')}
      <footer>
        <button type="submit" aria-disabled={status === 'saving'}>
          {text.submit}
        </button>
        <p role="status" className={status === 'failed' ? 'placeholder-name-error' : undefined}>
          {status !== 'editing' && text[status]}
        </p>
      </footer>
    </form>
  );
}
