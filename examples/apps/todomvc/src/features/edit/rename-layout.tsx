import { isComposing, type FormLayoutProps } from '@components/todo-edit';
import type { ReactNode } from 'react';
import { FailureNotice } from '../../failure-notice';

export function RenameLayout(props: FormLayoutProps): ReactNode {
  const { text, draft, failure, onTitleChange, onSubmit, onCancel } = props;

  return (
    <>
      <input
        className="edit"
        dir="auto"
        aria-label={text.editHeading}
        autoFocus
        value={draft.title}
        onChange={(event) => onTitleChange(event.target.value)}
        // Leaving the field saves it, but only Enter replaces someone else's title.
        onBlur={() => props.conflictingText.length === 0 && onSubmit()}
        onKeyDown={(event) => {
          if (isComposing(event)) return;
          if (event.key === 'Enter') onSubmit();
          if (event.key === 'Escape') onCancel();
        }}
      />
      <FailureNotice message={failure} quotes={props.conflictingText} />
    </>
  );
}
