import { isComposing, type FormLayoutProps } from '@components/todo-edit';
import type { ReactNode } from 'react';
import { FailureNotice } from '../../failure-notice';

// #region layout
export function NewTodoLayout(props: FormLayoutProps): ReactNode {
  const { text, draft, failure, onTitleChange, onSubmit } = props;

  return (
    <>
      <FailureNotice message={failure} />
      <input
        className="new-todo"
        dir="auto"
        aria-label={text.titlePlaceholder}
        placeholder={text.titlePlaceholder}
        // In a frame it would take the focus from the page around it.
        autoFocus={window.top === window}
        value={draft.title}
        onChange={(event) => onTitleChange(event.target.value)}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && !isComposing(event)) onSubmit();
        }}
      />
    </>
  );
}
// #endregion
