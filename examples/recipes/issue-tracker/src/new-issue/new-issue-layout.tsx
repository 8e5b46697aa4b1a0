import type { ComponentType, ReactNode } from 'react';
import type { FieldName, NewIssueLocalization, NewIssueState } from './new-issue-bloc';

interface Props {
  text: NewIssueLocalization;
  status: NewIssueState['status'];
  Field: ComponentType<{ name: FieldName }>;
  onSubmit: () => void;
  onCancel: () => void;
}

/** Waits a frame, so that the fields have rendered their errors. */
function focusFirstError(form: HTMLFormElement): void {
  requestAnimationFrame(() =>
    form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(),
  );
}

export function NewIssueLayout({
  text,
  status,
  Field,
  onSubmit,
  onCancel,
}: Props): ReactNode {
  const isSaving = status === 'saving';
  return (
    <form
      className="card"
      method="dialog" // Before hydration, a submit must not reload the page.
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
        focusFirstError(event.currentTarget);
      }}
    >
      <h2>{text.title}</h2>
      <Field name="title" />
      <Field name="description" />
      {status === 'failed' && (
        <p className="error" role="alert">
          {text.failed}
        </p>
      )}
      <div className="row">
        <button type="submit" aria-disabled={isSaving}>
          {isSaving ? text.saving : text.submit}
        </button>
        <button type="button" aria-disabled={isSaving} onClick={onCancel}>
          {text.cancel}
        </button>
      </div>
    </form>
  );
}
