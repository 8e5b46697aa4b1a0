import { useId, type ReactNode } from 'react';
import type { EditDraft } from '../data/edit-repository';
import type { EditLocalization } from '../localization/edit-localization';
import { isComposing } from './is-composing';

export interface FormLayoutProps {
  text: EditLocalization;
  draft: EditDraft;
  isSaving: boolean;
  isTitleBlank: boolean;
  /** Whether the draft is text that was typed earlier and not saved. */
  isRestored: boolean;
  failure: string | undefined;
  /** Someone else's text, which saving again would replace. */
  conflictingText: readonly string[];
  onTitleChange(title: string): void;
  onDescriptionChange(description: string): void;
  onSubmit(): void;
  onCancel(): void;
}

export function FormLayout(props: FormLayoutProps): ReactNode {
  const { text, draft, isSaving, isTitleBlank, failure, conflictingText } = props;
  const titleErrorId = useId();

  return (
    <form
      className="edit-form"
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit();
      }}
    >
      <h2>{draft.original ? text.editHeading : text.newHeading}</h2>
      {props.isRestored && (
        <p className="edit-form-restored" role="status">
          {text.restored}
        </p>
      )}
      <label>
        <span>{text.title}</span>
        <input
          dir={directionOf(draft.title)}
          autoComplete="off"
          placeholder={text.titlePlaceholder}
          value={draft.title}
          readOnly={isSaving}
          aria-required
          aria-invalid={isTitleBlank}
          aria-describedby={isTitleBlank ? titleErrorId : undefined}
          onChange={(event) => props.onTitleChange(event.target.value)}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && isComposing(event)) event.preventDefault();
          }}
        />
      </label>
      {isTitleBlank && (
        <p id={titleErrorId} className="edit-form-hint" role="alert">
          {text.titleBlank}
        </p>
      )}
      <label>
        <span>{text.description}</span>
        <textarea
          dir={directionOf(draft.description)}
          rows={3}
          value={draft.description}
          readOnly={isSaving}
          onChange={(event) => props.onDescriptionChange(event.target.value)}
        />
      </label>
      {failure && (
        <div className="edit-form-failure" role="alert">
          <span>{failure}</span>
          {conflictingText.map((theirs, index) => (
            <blockquote key={index} dir="auto">
              {theirs}
            </blockquote>
          ))}
        </div>
      )}
      <div className="edit-form-buttons">
        <span className="edit-form-saving" aria-live="polite">
          {isSaving ? text.saving : ''}
        </span>
        <button
          type="button"
          // The second half of the double click that opened the form may land here.
          onClick={(event) => event.detail < 2 && props.onCancel()}
        >
          {text.cancel}
        </button>
        <button type="submit" aria-disabled={isSaving}>
          {text.save}
        </button>
      </div>
    </form>
  );
}

/** Typed text sets its own direction. An empty field follows the page's. */
function directionOf(value: string): 'auto' | undefined {
  return value === '' ? undefined : 'auto';
}
