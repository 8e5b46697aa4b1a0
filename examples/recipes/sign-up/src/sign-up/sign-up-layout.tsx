import type { PropsWithChildren, ReactNode } from 'react';
import type { SignUpLocalization } from './contracts';

interface Props extends PropsWithChildren {
  text: SignUpLocalization;
  busy: boolean;
  failed: boolean;
  onSubmit: () => void;
}

export function SignUpLayout({
  text,
  busy,
  failed,
  onSubmit,
  children,
}: Props): ReactNode {
  return (
    <form
      className="card"
      method="dialog" // Before hydration, a submit must not reload the page.
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
        // Wait a frame for the fields to show their errors, then focus the first.
        const form = event.currentTarget;
        requestAnimationFrame(() =>
          form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(),
        );
      }}
    >
      <h2>{text.title}</h2>
      {children}
      {failed && (
        <p className="error" role="alert">
          {text.failed}
        </p>
      )}
      <button type="submit" aria-disabled={busy}>
        {busy ? text.submitting : text.submit}
      </button>
    </form>
  );
}
