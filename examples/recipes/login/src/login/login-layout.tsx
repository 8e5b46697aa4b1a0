import type { ReactNode } from 'react';
import type { LoginLocalization } from './contracts';

interface Props {
  text: LoginLocalization;
  busy: boolean;
  error?: string;
  onSubmit: (username: string, password: string) => void;
}

export function LoginLayout({ text, busy, error, onSubmit }: Props): ReactNode {
  return (
    <form
      className="card"
      // Until React has hydrated the form, any other method would send the password to this page.
      method="dialog"
      onSubmit={(event) => {
        event.preventDefault();
        const fields = new FormData(event.currentTarget);
        onSubmit(String(fields.get('username')), String(fields.get('password')));
      }}
    >
      <h2>{text.title}</h2>
      <label className="field">
        <span>{text.username}</span>
        <input name="username" autoComplete="username" autoCapitalize="none" required />
      </label>
      <label className="field">
        <span>{text.password}</span>
        <input
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </label>
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
      <button type="submit" aria-disabled={busy}>
        {busy ? text.submitting : text.submit}
      </button>
    </form>
  );
}
